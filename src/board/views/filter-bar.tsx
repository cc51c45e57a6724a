import { useId, type ReactNode } from 'react'
import type { Filter } from '../types'
import styles from './filter-bar.module.css'
import { useOpenCount, useStatus } from './store-hooks'

const FILTERS = [
  ['all', 'All'],
  ['open', 'Open'],
  ['done', 'Done'],
] as const

interface FilterBarProps {
  filter: Filter
  onFilterChange: (filter: Filter) => void
}

function OpenCount(): ReactNode {
  const count = useOpenCount()
  const { loaded, hasMore } = useStatus()
  return (
    <span aria-live="polite" aria-atomic dir="auto" className={styles.count}>
      {loaded && `${count} open${hasMore ? ' so far' : ''}`}
    </span>
  )
}

export function FilterBar({ filter, onFilterChange }: FilterBarProps): ReactNode {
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
      <OpenCount />
    </div>
  )
}
