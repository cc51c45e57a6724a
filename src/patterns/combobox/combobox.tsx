'use client'

import { useId, type ReactNode } from 'react'
import { VisuallyHidden } from '../../ui/visually-hidden'
import { useModel } from './use-model'
import { usePropGetters, type PropGetters } from './use-prop-getters'
import type { SearchResults } from './use-search'

export interface ComboboxState<T> extends PropGetters<T> {
  /** The item that was picked. Typing clears it. */
  value: T | null
  text: string
  open: boolean
  results: SearchResults<T>
}

export interface ComboboxProps<T> {
  /** Finds the items for some text, which may be empty. If it rejects, its message is the error. */
  search: (text: string, signal: AbortSignal) => Promise<readonly T[]>
  /** Tells one item from another. */
  getKey: (item: T) => string | number
  /** The text that the input shows once an item is picked. */
  getLabel: (item: T) => string
  /** The picked item or null, when the parent owns it. */
  value?: T | null
  /** The item that starts picked, when the combobox owns it. */
  defaultValue?: T | null
  /** Called with the item that the user picked, or with null when they edit or clear it. */
  onValueChange?: (value: T | null) => void
  /** Text to start with, as if it had been typed. */
  defaultText?: string
  /** Whether the list starts open. It does not take the focus. @default false */
  defaultOpen?: boolean
  /** How long typing must pause before a search starts. @default 250 */
  debounceMs?: number
  /** What screen readers hear as the results change. English unless set. */
  announce?: (results: SearchResults<T>) => string
  /** The input's id. */
  id?: string
  /** Renders the current state, with a prop getter for each element. */
  children: (state: ComboboxState<T>) => ReactNode
}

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
