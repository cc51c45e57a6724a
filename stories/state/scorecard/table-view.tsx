import { useId, type ReactNode } from 'react'
import type { Spread } from '#bench/scorecard/schema'
import type { Cell, Table } from '#bench/scorecard/table'
import { cx } from '#src/lib/cx'
import { CatalogLink } from '#stories/support/docs/catalog-link'
import styles from './table-view.module.css'

function Content({ cell: { text, note, to, label } }: { cell: Cell }): ReactNode {
  return (
    <>
      {to ? (
        <CatalogLink to={to} aria-label={label}>
          {text}
        </CatalogLink>
      ) : (
        text
      )}
      {note && <small> ({note})</small>}
    </>
  )
}

function Bar({ spread, max, limit }: { spread: Spread; max: number; limit?: number }): ReactNode {
  const share = (value: number): string => `${(value / max) * 100}%`
  const { low, median, high } = spread
  return (
    <td aria-hidden className={styles.chart}>
      <div>
        <span className={styles.bar} style={{ width: share(median) }} />
        {high > low && (
          <span className={styles.whisker} style={{ left: share(low), width: share(high - low) }} />
        )}
        {limit !== undefined && <span className={styles.limit} style={{ left: share(limit) }} />}
      </div>
    </td>
  )
}

/** A table, with its chart between the names and the figures. Screen readers skip the chart. */
export function TableView({ table }: { table: Table }): ReactNode {
  const { title, columns, rows, chart, kind } = table
  const id = useId()
  const max = Math.max(chart?.limit ?? 0, ...rows.map(({ bar }) => bar?.high ?? 0))
  const [first, ...others] = columns
  return (
    <figure dir="ltr" className={cx(styles.figure, 'sb-unstyled')}>
      <figcaption id={id}>{title}</figcaption>
      <div role="group" aria-labelledby={id} tabIndex={0} className={styles.scroller}>
        <table aria-labelledby={id} data-kind={kind ?? 'figures'}>
          <thead>
            <tr>
              <th scope="col">{first}</th>
              {chart && (
                <td aria-hidden className={styles.chart}>
                  {chart.title}
                </td>
              )}
              {others.map((column) => (
                <th key={column} scope="col">
                  {column}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ cells: [head, ...cells], bar }) => (
              <tr key={head?.text}>
                <th scope="row">{head && <Content cell={head} />}</th>
                {bar && <Bar spread={bar} max={max} limit={chart?.limit} />}
                {cells.map((cell, index) => (
                  <td key={index} data-tone={cell.tone}>
                    <Content cell={cell} />
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </figure>
  )
}
