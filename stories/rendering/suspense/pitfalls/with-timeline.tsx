import { Suspense, useEffect, useState, type ReactNode } from 'react'
import type { Network } from 'react-pattern-catalog/mocks'
import { RetryBoundary } from 'react-pattern-catalog/patterns/with-error-boundary'
import { createScale } from '#stories/support/network/timeline/scale'
import { timeRequests, type TimedRequest } from '#stories/support/network/timeline/time-requests'
import { Timeline } from '#stories/support/network/timeline/timeline'
import { createMusic, MusicContext } from '../music'
import styles from '../suspense.module.css'
import { LoadingFallback } from '../loading-fallback'

type LoggedNetwork = Pick<Network, 'url' | 'log'>

function useRequests({ log }: LoggedNetwork): TimedRequest[] {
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

/** Shows its children above a timeline of their requests, on the same scale as the other side's. */
export function WithTimeline({
  own,
  other,
  children,
}: {
  own: LoggedNetwork
  other: LoggedNetwork
  children: ReactNode
}): ReactNode {
  const [music] = useState(() => createMusic(own.url))
  const requests = useRequests(own)
  const scale = createScale([...requests, ...useRequests(other)])
  return (
    <MusicContext value={music}>
      <div className={styles.side}>
        <RetryBoundary onReset={music.cache.invalidateFailed}>
          <Suspense fallback={<LoadingFallback what="the artist" lines={3} />}>{children}</Suspense>
        </RetryBoundary>
      </div>
      <Timeline requests={requests} shown={5} scale={scale} />
    </MusicContext>
  )
}
