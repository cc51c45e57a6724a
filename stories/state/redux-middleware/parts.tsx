import { useId, type ReactNode } from 'react'
import { Card, Heading } from '#stories/support/demo/layout'
import styles from './parts.module.css'

/** A card that a test can find by its title. */
export function Panel({ title, children }: { title: string; children: ReactNode }): ReactNode {
  const id = useId()
  return (
    <Card role="group" aria-labelledby={id}>
      <Heading id={id}>{title}</Heading>
      {children}
    </Card>
  )
}

export function Stats({ children }: { children: ReactNode }): ReactNode {
  return <div className={styles.stats}>{children}</div>
}

/** A value under its label, by which a test can find it. */
export function Stat({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <label className={styles.stat}>
      <span>{label}</span>
      <output aria-live="off" aria-label={label}>
        {children}
      </output>
    </label>
  )
}

/** A list with dividers. Each `<li>` may have a second child, which is aligned to the end. */
export function List({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <ol aria-label={label} className={styles.list}>
      {children}
    </ol>
  )
}

export function Code({ children }: { children: ReactNode }): ReactNode {
  return (
    <code dir="ltr" className={styles.code}>
      {children}
    </code>
  )
}

interface ActionListProps {
  label: string
  actions: readonly string[]
  selected: number
  onSelect: (index: number) => void
  /** Whether to fade the actions after the selected one. */
  fadeLater?: boolean
}

/** A list of actions, oldest first, with one selected. */
export function ActionList(props: ActionListProps): ReactNode {
  const { label, actions, selected, onSelect, fadeLater } = props
  return (
    <ol aria-label={label} className={styles.actions} data-fade-later={fadeLater}>
      {actions.map((action, index) => (
        <li key={index}>
          <button type="button" aria-current={index === selected} onClick={() => onSelect(index)}>
            {action}
          </button>
        </li>
      ))}
    </ol>
  )
}
