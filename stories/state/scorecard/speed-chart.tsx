import { useState, type ReactNode } from 'react'
import { DATA } from '#bench/scorecard/data'
import { describeGap, OPERATION_WORDS, speedChart } from '#bench/scorecard/speed-tables'
import { number } from '#bench/scorecard/table'
import { SIZES, type Operation, type SizeName } from '#bench/stores/plan'
import { cx } from '#src/lib/cx'
import { Choice } from '#stories/support/demo/switches'
import styles from './scorecard.module.css'
import { TableView } from './table-view'

export function SpeedChart(): ReactNode {
  const [size, setSize] = useState<SizeName>('normal')
  const [chosen, setChosen] = useState<Operation>('live')
  const { operations } = SIZES[size]
  const operation = operations.includes(chosen) ? chosen : 'live'
  return (
    <div dir="ltr" className={cx(styles.speed, 'sb-unstyled')}>
      <div className={styles.controls}>
        <Choice<SizeName>
          legend="Size of the list"
          options={['normal', 'moreRows']}
          value={size}
          onChange={setSize}
          label={(each) => `${number(SIZES[each].rows)} rows`}
        />
        <Choice
          legend="Operation"
          options={operations}
          value={operation}
          onChange={setChosen}
          label={(each) => OPERATION_WORDS[each].name}
        />
      </div>
      <p role="status">{describeGap(DATA, operation, size)}</p>
      <TableView table={speedChart(DATA, operation, size)} />
    </div>
  )
}
