import type { ReactNode } from 'react'
import { Badge, type BadgeProps } from '#src/ui/badge'
import { VisuallyHidden } from '#src/ui/visually-hidden'
import type { CardState } from '../card'
import styles from './trace-view.module.css'
import { STAGES, type Stage, type Trace } from './tracer'

function outcomeOf(stage: Stage, trace?: Trace): [text: string, tone: BadgeProps['tone']] {
  if (!trace) return ['Waiting', 'neutral']
  if (!trace.reached.includes(stage)) return ['Not reached', 'neutral']
  const isLast = trace.reached.at(-1) === stage
  if (trace.error !== undefined) return isLast ? ['Threw', 'danger'] : ['Saw the error', 'warning']
  if (!isLast) return ['Passed it on', 'accent']
  if (stage !== 'Reducer') return ['Handled it', 'success']
  return [trace.before === trace.after ? 'Same state' : 'New state', 'success']
}

/** The stages in order. Those that the dispatch reached light up one after another. */
export function Stages({ trace }: { trace?: Trace }): ReactNode {
  return (
    <div className={styles.frame}>
      <ol key={trace?.id} aria-label="Stages" className={styles.stages}>
        {STAGES.map((stage, index) => {
          const [text, tone] = outcomeOf(stage, trace)
          const animationDelay = `calc(${index * 1.5} * var(--rpc-duration))`
          return (
            <li key={stage} data-tone={tone} style={{ animationDelay }}>
              <strong>{stage}</strong> <Badge tone={tone}>{text}</Badge>
            </li>
          )
        })}
      </ol>
    </div>
  )
}

const FIELDS = ['balance', 'journeys', 'topUpsPending', 'error', 'token'] as const

export function StateChange({ before, after }: Record<'before' | 'after', CardState>): ReactNode {
  return (
    <table aria-label="State" className={styles.state}>
      <thead>
        <tr>
          <th scope="col">State</th>
          <th scope="col">Before</th>
          <th scope="col">After</th>
        </tr>
      </thead>
      <tbody>
        {FIELDS.map((field) => {
          const changed = before[field] !== after[field]
          return (
            <tr key={field} data-changed={changed}>
              <th scope="row">
                {field}
                {changed && <VisuallyHidden> (changed)</VisuallyHidden>}
              </th>
              <td>{String(before[field])}</td>
              <td>{String(after[field])}</td>
            </tr>
          )
        })}
      </tbody>
    </table>
  )
}
