import type { ReactNode } from 'react'
import { VisuallyHidden } from '#src/ui/visually-hidden'
import type { Scale } from './scale'
import type { TimedRequest } from './time-requests'
import styles from './timeline.module.css'

function stateOf({ outcome, status = 0, applied }: TimedRequest): string {
  if (outcome === 'pending') return applied ? 'applied' : 'sent'
  if (outcome === 'aborted') return 'aborted'
  return outcome === 'answered' && status < 400 ? 'answered' : 'failed'
}

const percent = (share: number): string => `${share * 100}%`

function Bar({ request, scale }: { request: TimedRequest; scale: Scale }): ReactNode {
  const { sentAt, appliedAt, endedAt } = request
  const [start, end] = [scale(sentAt), scale(endedAt)]
  return (
    <span aria-hidden className={styles.track}>
      <span
        className={styles.bar}
        style={{ insetInlineStart: percent(start), inlineSize: percent(end - start) }}
      />
      {appliedAt !== undefined && (
        <span className={styles.dot} style={{ insetInlineStart: percent(scale(appliedAt)) }} />
      )}
    </span>
  )
}

interface TimelineProps {
  requests: TimedRequest[]
  /** How many of the newest to show. */
  shown: number
  scale: Scale
}

export function Timeline({ requests, shown, scale }: TimelineProps): ReactNode {
  return (
    <div className={styles.timeline} dir="ltr">
      <p>
        {requests.length === 1 ? '1 request' : `${requests.length} requests`}
        {requests.length > shown && `, the last ${shown} shown`}
      </p>
      <ol aria-label="Requests">
        {requests.slice(-shown).map((request) => {
          const state = stateOf(request)
          return (
            <li key={request.id} data-state={state}>
              <span className={styles.label} title={`${request.method} ${request.path}`}>
                {request.label}
              </span>{' '}
              <span className={styles.state}>
                {state}
                {state === 'failed' && request.applied && (
                  <VisuallyHidden>, but applied</VisuallyHidden>
                )}
              </span>
              <Bar request={request} scale={scale} />
            </li>
          )
        })}
      </ol>
    </div>
  )
}
