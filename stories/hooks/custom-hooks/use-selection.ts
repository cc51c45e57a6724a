import { useCallback, useMemo, useState } from 'react'
import type { Selection } from './steps/2-extracted'
import { toggleItem } from './toppings'

export function useSelection(): Selection {
  const [selected, setSelected] = useState<string[]>([])
  // The updater function reads no state, so there is nothing to depend on.
  const toggle = useCallback((id: string) => setSelected((ids) => toggleItem(ids, id)), [])
  return useMemo(() => ({ selected, toggle }), [selected, toggle])
}
