import { useCallback, useSyncExternalStore } from 'react'
import type { Store } from 'redux'

/** The whole state of a store, for a demo too small to need a `Provider`. */
export function useStoreState<State>(store: Pick<Store<State>, 'subscribe' | 'getState'>): State {
  const subscribe = useCallback((listener: () => void) => store.subscribe(listener), [store])
  return useSyncExternalStore(subscribe, () => store.getState())
}
