import { useEffect, useLayoutEffect, useRef, useState, type ReactNode, type RefObject } from 'react'
import { Badge } from '#src/ui/badge'
import { VisuallyHidden } from '#src/ui/visually-hidden'
import { createScale } from '#stories/support/network/timeline/scale'
import { Timeline } from '#stories/support/network/timeline/timeline'
import { useChanges, type Comparison } from '../comparison'
import { DEBOUNCE_MS, type Column } from './column'
import { ColumnBoard } from './column-board'
import styles from './columns.module.css'
import { syncStatusOf, type Difference, type SyncStatus } from './sync-status'

const SHOWN = 6

const BADGES = {
  busy: ['neutral', 'Working'],
  failed: ['warning', 'Load failed'],
  equal: ['success', 'Matches server'],
  differs: ['danger', 'Differs from server'],
} as const

/**
 * A debounce or a socket message in flight is not visible here, so only a lasting difference
 * counts.
 */
function useSyncStatus(column: Column): SyncStatus {
  const syncStatus = syncStatusOf(column)
  const now =
    syncStatus.state === 'differs'
      ? `${syncStatus.how} ${column.snapshot()?.status.search ?? ''}`
      : undefined
  const [settled, setSettled] = useState<string>()
  useEffect(() => {
    if (now === undefined) return
    const timer = setTimeout(() => setSettled(now), DEBOUNCE_MS * 2)
    return () => {
      clearTimeout(timer)
      setSettled(undefined)
    }
  }, [now])
  return now === undefined || now === settled ? syncStatus : { state: 'busy' }
}

/** Sets an attribute for the CSS to show, since the board's own rows know nothing of a comparison. */
function useMarkedRow(card: RefObject<HTMLElement | null>, difference?: Difference): void {
  useLayoutEffect(() => {
    if (difference?.key === undefined) return
    const row = card.current?.querySelector(`li[data-row="${CSS.escape(difference.key)}"]`)
    row?.setAttribute('data-difference', difference.how)
    return () => row?.removeAttribute('data-difference')
  }, [card, difference])
}

function ColumnCard(props: {
  column: Column
  comparison: Comparison
  children: ReactNode
}): ReactNode {
  const { column, comparison, children } = props
  const syncStatus = useSyncStatus(column)
  const [tone, text] = BADGES[syncStatus.state]
  const difference = syncStatus.state === 'differs' ? syncStatus : undefined
  const card = useRef<HTMLElement>(null)
  useMarkedRow(card, difference)
  return (
    <section
      ref={card}
      aria-label={column.name}
      className={styles.column}
      data-sync={syncStatus.state}
    >
      <header>
        <h3>{column.name}</h3>
        <Badge tone={tone}>{text}</Badge>
      </header>
      <div>
        <ColumnBoard column={column} actions={comparison.actions} />
        <p aria-live="polite" className={styles.difference}>
          {difference?.key === undefined ? (
            difference?.how
          ) : (
            <VisuallyHidden>{difference.how}</VisuallyHidden>
          )}
        </p>
      </div>
      {children}
    </section>
  )
}

export function StoreColumns({ comparison }: { comparison: Comparison }): ReactNode {
  useChanges(comparison)
  const { columns } = comparison
  const scale = createScale(columns.flatMap((column) => column.requests().slice(-SHOWN)))
  return (
    <div className={styles.frame}>
      <div className={styles.columns} data-count={columns.length}>
        {columns.map((column) => (
          <ColumnCard key={column.id} column={column} comparison={comparison}>
            <Timeline requests={column.requests()} shown={SHOWN} scale={scale} />
          </ColumnCard>
        ))}
      </div>
    </div>
  )
}
