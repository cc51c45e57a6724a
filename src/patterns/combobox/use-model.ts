import { useState } from 'react'
import { useControllableState } from '../../lib/use-controllable-state'
import type { ComboboxProps } from './types'
import { useSearch, type SearchRequest, type SearchResults } from './use-search'

/** The combobox's state and actions, independent of the DOM. */
export interface Model<T> {
  value: T | null
  text: string
  open: boolean
  results: SearchResults<T>
  /** The option that Enter would pick. */
  active: T | undefined
  /** Also searches if the text was typed, but not if it was autofilled. */
  changeText: (text: string, typed: boolean) => void
  /** Opens the list with a fresh search. */
  openList: () => void
  closeList: () => void
  move: (step: 1 | -1) => void
  /** Carries the last move on, to the first option that is shown. */
  skipHidden: (isHidden: (item: T) => boolean) => void
  clearActive: () => void
  pick: (item: T | null) => void
  blur: () => void
  reset: () => void
}

export function useModel<T>(props: Omit<ComboboxProps<T>, 'children'>): Model<T> {
  const { getKey, getLabel, defaultText, defaultOpen = false, debounceMs = 250 } = props
  const [value, setValue] = useControllableState({
    value: props.value,
    defaultValue: props.defaultValue ?? null,
    onChange: props.onValueChange,
  })
  // What has been typed since the last pick. Without it, the input shows the value's label.
  const [draft, setDraft] = useState(defaultText)
  // The list is open for as long as there is a request, so closing it aborts the search.
  const [request, setRequest] = useState<SearchRequest | null>(
    defaultOpen ? { text: draft ?? '', delayMs: 0 } : null,
  )
  // -1 is the last option, so Up works before the options have loaded.
  const [activeIndex, setActiveIndex] = useState<number | null>(null)
  const [lastStep, setLastStep] = useState(1)
  const results = useSearch(request, props.search)

  // Stale options, found for earlier text, are never active, so Enter cannot pick one.
  const currentItems = results.status === 'success' ? results.items : []
  const active = activeIndex === null ? undefined : currentItems.at(activeIndex)

  function replaceRequest(next: SearchRequest | null): void {
    setRequest(next)
    setActiveIndex(null)
  }

  function discardDraft(): void {
    setDraft(undefined)
    replaceRequest(null)
  }

  // A value from the parent replaces the draft. Null does not, since typing is what causes that.
  const keyOf = (item: T | null): string | number | null => (item === null ? null : getKey(item))
  const [lastKey, setLastKey] = useState(keyOf(value))
  if (keyOf(value) !== lastKey) {
    setLastKey(keyOf(value))
    if (value !== null) discardDraft()
  }

  return {
    value,
    text: draft ?? (value === null ? '' : getLabel(value)),
    open: request !== null,
    results,
    active,
    changeText(text, typed) {
      setDraft(text)
      setValue(null)
      replaceRequest(typed ? { text, delayMs: debounceMs } : null)
    },
    openList: () => replaceRequest({ text: draft ?? '', delayMs: 0 }),
    closeList: () => replaceRequest(null),
    move(step) {
      setLastStep(step)
      if (active === undefined) {
        setActiveIndex(step === 1 ? 0 : -1)
        return
      }
      // Moving past either end returns to the input.
      const next = currentItems.indexOf(active) + step
      setActiveIndex(next >= 0 && next < currentItems.length ? next : null)
    },
    skipHidden(isHidden) {
      const from = active === undefined ? 0 : currentItems.indexOf(active)
      const next =
        lastStep === 1
          ? currentItems.findIndex((item, index) => index > from && !isHidden(item))
          : currentItems.findLastIndex((item, index) => index < from && !isHidden(item))
      setActiveIndex(next < 0 ? null : next)
    },
    clearActive: () => setActiveIndex(null),
    pick(item) {
      discardDraft()
      if (keyOf(item) !== keyOf(value)) setValue(item)
    },
    blur() {
      // Typed text stays, unless a parent kept its value: then the input must show that value.
      if (value === null) replaceRequest(null)
      else discardDraft()
    },
    reset() {
      setDraft(defaultText)
      replaceRequest(null)
      // Like a controlled `<input>`, a controlled combobox with no default keeps its value.
      if (props.value !== undefined && props.defaultValue === undefined) return
      const item = props.defaultValue ?? null
      if (keyOf(item) !== keyOf(value)) setValue(item)
    },
  }
}
