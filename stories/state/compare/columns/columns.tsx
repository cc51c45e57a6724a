import { useEffect, useState, type ReactNode } from 'react'
import { Badge } from '#src/ui/badge'
import { createScale } from '#stories/support/network/timeline/scale'
import { Timeline } from '#stories/support/network/timeline/timeline'
import { useChanges, type Comparison } from '../comparison'
import { DEBOUNCE_MS, type Lane } from './column'
import { LaneBoard } from './column-board'
import styles from './columns.module.css'
import { standingOf, type Standing } from './sync-status'

const SHOWN = 6

const MARKS = {
  busy: ['neutral', 'Working'],
  unread: ['warning', 'Read failed'],
  equal: ['success', 'Matches server'],
  differs: ['danger', 'Differs from server'],
} as const

/** A debounce or a frame on its way shows nowhere, so a difference counts once it has lasted. */
function useStanding(lane: Lane): Standing {
  const standing = standingOf(lane)
  const now =
    standing.state === 'differs'
      ? `${standing.how} ${lane.showing()?.status.search ?? ''}`
      : undefined
  const [lasted, setLasted] = useState<string>()
  useEffect(() => {
    if (now === undefined) return
    const timer = setTimeout(() => setLasted(now), DEBOUNCE_MS * 2)
    return () => {
      clearTimeout(timer)
      setLasted(undefined)
    }
  }, [now])
  return now === undefined || now === lasted ? standing : { state: 'busy' }
}

function LaneCard(props: { lane: Lane; comparison: Comparison; children: ReactNode }): ReactNode {
  const { lane, comparison, children } = props
  const standing = useStanding(lane)
  const [tone, text] = MARKS[standing.state]
  return (
    <section aria-label={lane.name} className={styles.lane} data-standing={standing.state}>
      <header>
        <h3>{lane.name}</h3>
        <Badge tone={tone}>{text}</Badge>
      </header>
      <div>
        <LaneBoard lane={lane} actions={comparison.actions} />
        <p aria-live="polite" className={styles.difference}>
          {standing.state === 'differs' && standing.how}
        </p>
      </div>
      {children}
    </section>
  )
}

export function Lanes({ comparison }: { comparison: Comparison }): ReactNode {
  useChanges(comparison)
  const { lanes } = comparison
  const scale = createScale(lanes.flatMap((lane) => lane.requests().slice(-SHOWN)))
  return (
    <div className={styles.frame}>
      <div className={styles.lanes} data-count={lanes.length}>
        {lanes.map((lane) => (
          <LaneCard key={lane.id} lane={lane} comparison={comparison}>
            <Timeline requests={lane.requests()} shown={SHOWN} scale={scale} />
          </LaneCard>
        ))}
      </div>
    </div>
  )
}
