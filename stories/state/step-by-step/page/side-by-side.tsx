import { useState, useSyncExternalStore, type ReactNode } from 'react'
import { Tab, TabList, TabPanel, Tabs } from 'react-pattern-catalog/patterns/tabs'
import { cx } from '#src/lib/cx'
import { Select } from '#src/ui/input'
import { APPROACHES, nameOf, swapColumn } from '../approaches'
import type { Step } from '../step'
import styles from './side-by-side.module.css'
import { useColumns } from './use-columns'

const NARROW = matchMedia('(max-width: 54rem)')

function subscribe(onChange: () => void): () => void {
  NARROW.addEventListener('change', onChange)
  return () => NARROW.removeEventListener('change', onChange)
}

interface SideBySideProps {
  /** What the columns hold, for assistive technology. */
  label: string
  step: Step
  /** Gives nothing for an approach that the step has no file for. */
  children: (id: string) => ReactNode
}

/** Three columns, each under a picker. On a narrow screen they are tabs. */
export function SideBySide({ label, step, children }: SideBySideProps): ReactNode {
  const [chosen, choose] = useColumns()
  const [tab, setTab] = useState('0')
  const isNarrow = useSyncExternalStore(subscribe, () => NARROW.matches)
  const ids = step.stages ?? chosen

  const column = (id: string, at: number): ReactNode => (
    <div key={at} role="group" aria-label={`${label}: ${nameOf(id)}`} className={styles.column}>
      {step.stages ? (
        <strong className={styles.stage}>
          Stage {at + 1}: {nameOf(id)}
        </strong>
      ) : (
        <Select
          aria-label={`${label}, column ${at + 1}`}
          value={id}
          onChange={({ target }) => choose(swapColumn(ids, at, target.value))}
        >
          {Object.entries(APPROACHES).map(([value, name]) => (
            <option key={value} value={value}>
              {name}
            </option>
          ))}
        </Select>
      )}
      {children(id) ?? <p className={styles.absent}>{step.whyAbsent?.(id)}</p>}
    </div>
  )

  if (!isNarrow) return <div className={cx(styles.columns, 'sb-unstyled')}>{ids.map(column)}</div>
  return (
    <Tabs value={tab} onValueChange={setTab} className={cx(styles.tabs, 'sb-unstyled')}>
      <TabList aria-label={label}>
        {ids.map((id, at) => (
          <Tab key={at} value={String(at)}>
            {nameOf(id)}
          </Tab>
        ))}
      </TabList>
      {ids.map((id, at) => (
        <TabPanel key={at} value={String(at)}>
          {column(id, at)}
        </TabPanel>
      ))}
    </Tabs>
  )
}
