'use client'

import { useId, type ReactNode } from 'react'
import { VisuallyHidden } from '../../ui/visually-hidden'
import type { ComboboxProps } from './types'
import { useModel } from './use-model'
import { usePropGetters } from './use-prop-getters'
import type { SearchResults } from './use-search'

function announceInEnglish(results: SearchResults<unknown>): string {
  if (results.status === 'error') return `${results.message} Press Enter to try again.`
  if (results.status === 'loading') return 'Searching'
  const count = results.items.length
  return count === 1 ? '1 result' : `${count === 0 ? 'No' : count} results`
}

/** An input that searches as you type. It renders only a live region; the rest is yours. */
export function Combobox<T>({ children, ...props }: ComboboxProps<T>): ReactNode {
  const ownId = useId()
  const { id = ownId, getKey, announce = announceInEnglish } = props
  const model = useModel(props)
  const getters = usePropGetters(model, id, getKey)
  const { value, text, open, results } = model
  return (
    <>
      {children({ value, text, open, results, ...getters })}
      <VisuallyHidden role="status">{open && announce(results)}</VisuallyHidden>
    </>
  )
}
