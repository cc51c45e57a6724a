import { Suspense, useEffect, useState, type ReactNode } from 'react'
import type { Network } from 'react-pattern-catalog/mocks'
import { RetryBoundary } from 'react-pattern-catalog/patterns/with-error-boundary'
import { createScale } from '#stories/support/network/timeline/scale'
import { timeRequests, type TimedRequest } from '#stories/support/network/timeline/time-requests'
import { Timeline } from '#stories/support/network/timeline/timeline'
import { createMusic, MusicContext } from '../music'
import styles from '../suspense.module.css'
import { Waiting } from '../waiting'

type Wire = Pick<Network, 'url' | 'log'>

function useRequests({ log }: Wire): TimedRequest[] {
  const [requests, setRequests] = useState<TimedRequest[]>([])
  useEffect(() => {
    const first = log.entries().findLastIndex(({ route }) => route) + 1
    return timeRequests(
      log,
      ({ route = '' }) => route,
      (all) => setRequests(all.filter(({ id }) => id > first)),
    )
  }, [log])
  return requests
}

/** Something that suspends, over its requests. These are on one scale with the other side's. */
export function Side({
  own,
  other,
  children,
}: {
  own: Wire
  other: Wire
  children: ReactNode
}): ReactNode {
  const [music] = useState(() => createMusic(own.url))
  const requests = useRequests(own)
  const scale = createScale([...requests, ...useRequests(other)])
  return (
    <MusicContext value={music}>
      <div className={styles.side}>
        <RetryBoundary onReset={music.cache.invalidateFailed}>
          <Suspense fallback={<Waiting what="the artist" lines={3} />}>{children}</Suspense>
        </RetryBoundary>
      </div>
      <Timeline requests={requests} shown={5} scale={scale} />
    </MusicContext>
  )
}
