import { use, useId, type ReactNode } from 'react'
import type { Filter } from '../types'
import styles from './filter-bar.module.css'
import { LabelsContext } from './labels'
import { useOpenCount, useStatus } from './store-hooks'

const FILTERS = ['all', 'open', 'done'] as const

interface FilterBarProps {
  filter: Filter
  onFilterChange: (filter: Filter) => void
}

function OpenCount(): ReactNode {
  const labels = use(LabelsContext)
  const count = useOpenCount()
  const { loaded, hasMore } = useStatus()
  return (
    <span aria-live="polite" aria-atomic dir="auto" className={styles.count}>
      {loaded && labels.openCount(count, hasMore)}
    </span>
  )
}

export function FilterBar({ filter, onFilterChange }: FilterBarProps): ReactNode {
  const labels = use(LabelsContext)
  const name = useId()
  return (
    <div className={styles.bar}>
      <div role="radiogroup" aria-label={labels.filters} className={styles.filters}>
        {FILTERS.map((value) => (
          <label key={value}>
            <input
              type="radio"
              form=""
              name={name}
              checked={filter === value}
              onChange={() => onFilterChange(value)}
            />
            {labels[value]}
          </label>
        ))}
      </div>
      <OpenCount />
    </div>
  )
}
