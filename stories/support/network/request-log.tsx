import { useSyncExternalStore, type ReactNode } from 'react'
import type { LoggedRequest, Network } from 'react-pattern-catalog/mocks'
import { Badge, type BadgeProps } from '#src/ui/badge'
import styles from './request-log.module.css'

const MAX_ENTRIES = 12

function toneOf({ outcome, status = 0 }: LoggedRequest): BadgeProps['tone'] {
  if (outcome === 'pending') return 'accent'
  if (outcome === 'aborted') return 'neutral'
  return outcome === 'answered' && status < 400 ? 'success' : 'danger'
}

/** The newest requests of a demo, folded away until the visitor asks. */
export function RequestLog({ network }: { network: Pick<Network, 'log'> }): ReactNode {
  const entries = useSyncExternalStore(network.log.subscribe, network.log.entries)
  return (
    <details className={styles.log}>
      <summary>Requests ({entries.length})</summary>
      <ol dir="ltr" reversed>
        {entries
          .slice(-MAX_ENTRIES)
          .reverse()
          .map((entry) => (
            <li key={entry.id}>
              <code>
                {entry.method} {entry.path}
              </code>
              <Badge tone={toneOf(entry)}>{entry.status ?? entry.outcome}</Badge>
            </li>
          ))}
      </ol>
    </details>
  )
}
