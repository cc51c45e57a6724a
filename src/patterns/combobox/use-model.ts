import { useState } from 'react'
import { useControllableState } from '../../lib/use-controllable-state'
import type { ComboboxProps } from './types'
import { useSearch, type Job, type SearchResults } from './use-search'

/** What a combobox knows and can do, apart from any element. */
export interface Model<T> {
  value: T | null
  text: string
  open: boolean
  results: SearchResults<T>
  /** The option that Enter would pick. */
  active: T | undefined
  type: (text: string) => void
  /** Opens the list with a fresh search. */
  show: () => void
  close: () => void
  move: (step: 1 | -1) => void
  deactivate: () => void
  pick: (item: T | null) => void
  leave: () => void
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
  // The list is open for as long as there is a job, so closing it aborts the search.
  const [job, setJob] = useState<Job | null>(defaultOpen ? { text: draft ?? '', delayMs: 0 } : null)
  // -1 is the last option, which can be asked for before the options have come.
  const [cursor, setCursor] = useState<number | null>(null)
  const results = useSearch(job, props.search)

  // Options left over from earlier text are never active, so Enter cannot pick one.
  const fresh = results.status === 'success' ? results.items : []
  const active = cursor === null ? undefined : fresh.at(cursor)

  function restart(next: Job | null): void {
    setJob(next)
    setCursor(null)
  }

  function dropDraft(): void {
    setDraft(undefined)
    restart(null)
  }

  // A value from the parent replaces the draft. Null does not, since typing is what causes that.
  const keyOf = (item: T | null): string | number | null => (item === null ? null : getKey(item))
  const [lastKey, setLastKey] = useState(keyOf(value))
  if (keyOf(value) !== lastKey) {
    setLastKey(keyOf(value))
    if (value !== null) dropDraft()
  }

  return {
    value,
    text: draft ?? (value === null ? '' : getLabel(value)),
    open: job !== null,
    results,
    active,
    type(text) {
      setDraft(text)
      setValue(null)
      restart({ text, delayMs: debounceMs })
    },
    show: () => restart({ text: draft ?? '', delayMs: 0 }),
    close: () => restart(null),
    move(step) {
      if (active === undefined) {
        setCursor(step === 1 ? 0 : -1)
        return
      }
      // Past either end is the input.
      const next = fresh.indexOf(active) + step
      setCursor(next >= 0 && next < fresh.length ? next : null)
    },
    deactivate: () => setCursor(null),
    pick(item) {
      dropDraft()
      if (keyOf(item) !== keyOf(value)) setValue(item)
    },
    leave() {
      // Typed text stays, unless a parent has kept its value and the text would misreport it.
      if (value === null) restart(null)
      else dropDraft()
    },
  }
}
