import type { ReactNode } from 'react'
import type { ReportedStep } from 'react-pattern-catalog/network'
import { Diagram, Span, Timeline, Track } from '#stories/support/diagram'

const COLUMNS = 12

/** A track for each request, with its steps in the order that the run took them. */
export function OrderTimeline({ steps }: { steps: ReportedStep[] }): ReactNode {
  const requests = new Map(steps.map(({ request }) => [request.id, request]))
  const column = (index: number): number => Math.round((index * COLUMNS) / steps.length)
  const alt = steps.map(({ text }) => text.replaceAll('`', '')).join(', then ')

  return (
    <Diagram alt={alt}>
      <Timeline>
        {[...requests.values()].map(({ id, path }) => (
          <Track key={id} label={path.replace('/api', '')}>
            {steps.map(
              ({ request, stage }, index) =>
                request.id === id && (
                  <Span
                    key={stage}
                    from={column(index)}
                    to={column(index + 1)}
                    label={stage === 'request' ? 'request' : 'response'}
                    tone={stage === 'request' ? undefined : 'accent'}
                  />
                ),
            )}
          </Track>
        ))}
      </Timeline>
    </Diagram>
  )
}
