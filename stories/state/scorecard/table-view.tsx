import { useId, type ReactNode } from 'react'
import type { Spread } from '#bench/scorecard/speed-schema'
import type { Cell, Table } from '#bench/scorecard/table'
import { cx } from '#src/lib/cx'
import { CatalogLink } from '#stories/support/docs/catalog-link'
import styles from './table-view.module.css'

export function Content({ cell: { text, note, to, label } }: { cell: Cell }): ReactNode {
  return (
    <>
      {to ? (
        <CatalogLink to={to} aria-label={label}>
          {text}
        </CatalogLink>
      ) : (
        text
      )}
      {note && (
        <>
          {' '}
          <small>({note})</small>
        </>
      )}
    </>
  )
}

function Bar({ spread, max }: { spread: Spread; max: number }): ReactNode {
  const share = (value: number): string => `${(value / max) * 100}%`
  const { low, median, high } = spread
  return (
    <td aria-hidden className={styles.chart}>
      <div>
        <span className={styles.bar} style={{ width: share(median) }} />
        {high > low && (
          <span className={styles.whisker} style={{ left: share(low), width: share(high - low) }} />
        )}
      </div>
    </td>
  )
}

/** A table, with its chart between the names and the figures. Screen readers skip the chart. */
export function TableView({ table }: { table: Table }): ReactNode {
  const { title, columns, rows, terms, kind } = table
  const id = useId()
  const max = Math.max(...rows.map(({ bar }) => bar?.high ?? 0))
  const [first, ...others] = columns
  return (
    <figure dir="ltr" className={cx(styles.figure, 'sb-unstyled')}>
      <figcaption id={id}>{title}</figcaption>
      <div className={styles.frame}>
        <table aria-labelledby={id} data-kind={kind ?? 'figures'}>
          <thead>
            <tr>
              <th scope="col">{first}</th>
              {kind === 'chart' && <td aria-hidden />}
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
                {bar && <Bar spread={bar} max={max} />}
                {cells.map((cell, index) => (
                  <td key={index} data-column={others[index]} data-tone={cell.tone}>
                    <Content cell={cell} />
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {terms && (
        <dl className={styles.terms}>
          {Object.entries(terms).map(([term, meaning]) => (
            <div key={term}>
              <dt>{term}:</dt> <dd>{meaning}</dd>
            </div>
          ))}
        </dl>
      )}
    </figure>
  )
}
