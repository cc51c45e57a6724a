import { useId, type ReactNode } from 'react'
import type { TaskStore } from '../contract'
import type { Filter } from '../types'
import styles from './filter-bar.module.css'

const FILTERS = [
  ['all', 'All'],
  ['open', 'Open'],
  ['done', 'Done'],
] as const

interface FilterBarProps {
  store: TaskStore
  filter: Filter
  onFilterChange: (filter: Filter) => void
}

function OpenCount({ store }: { store: TaskStore }): ReactNode {
  const count = store.useOpenCount()
  const { loaded, hasMore } = store.useStatus()
  return (
    <span aria-live="polite" aria-atomic dir="auto" className={styles.count}>
      {loaded && `${count} open${hasMore ? ' so far' : ''}`}
    </span>
  )
}

export function FilterBar({ store, filter, onFilterChange }: FilterBarProps): ReactNode {
  const name = useId()
  return (
    <div className={styles.bar}>
      <div role="radiogroup" aria-label="Show" className={styles.filters}>
        {FILTERS.map(([value, label]) => (
          <label key={value}>
            <input
              type="radio"
              name={name}
              checked={filter === value}
              onChange={() => onFilterChange(value)}
            />
            {label}
          </label>
        ))}
      </div>
      <OpenCount store={store} />
    </div>
  )
}
