import type { ComponentProps, ElementType, ReactNode } from 'react'
import type { SearchResults } from './use-search'

/** Takes your props for an element, and returns them merged with the ones that it needs. */
type Getter<E extends ElementType, Owned extends string = never> = (
  props?: Omit<ComponentProps<E>, Owned>,
) => ComponentProps<E>

export interface PropGetters<T> {
  /** For the element around all the others. Focus that leaves it closes the list. */
  getRootProps: Getter<'div'>
  getLabelProps: Getter<'label', 'id' | 'htmlFor'>
  getInputProps: Getter<'input', 'id' | 'value' | 'defaultValue'>
  /** For a button that opens and closes the list. */
  getButtonProps: Getter<'button'>
  getListProps: Getter<'ul', 'id'>
  getOptionProps: (item: T, props?: Omit<ComponentProps<'li'>, 'id'>) => ComponentProps<'li'>
  /** For a button that repeats a failed search. */
  getRetryProps: Getter<'button'>
}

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
  /** Returns an item's unique key. */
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
  /** What screen readers announce as the results change. English unless set. */
  announce?: (results: SearchResults<T>) => string
  /** Submits the picked item's key under this name. A `required` input then needs an item. */
  name?: string
  /** The input's id. */
  id?: string
  /** Renders the current state, with a prop getter for each element. */
  children: (state: ComboboxState<T>) => ReactNode
}
