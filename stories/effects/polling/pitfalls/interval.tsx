import { useEffect, useState, useSyncExternalStore, type ReactNode } from 'react'
import type { Network } from 'react-pattern-catalog/mocks'
import { usePolling } from 'react-pattern-catalog/patterns/use-polling'
import { requestJson } from '#src/lib/request'
import { Text } from '#stories/support/demo/layout'
import { Progress } from '#stories/support/demo/progress'
import { Export, isFinished } from '../export'

export const INTERVAL_MS = 250
/** The real bug never stops, so the demo has a limit. */
const MAX_REQUESTS = 40

/* eslint-disable react-hooks/exhaustive-deps -- the missing dependency is the pitfall */
function useBrokenPolling(url: string): Export | undefined {
  const [job, setJob] = useState<Export>()
  useEffect(() => {
    const timer = setInterval(() => {
      // A stale closure: `job` is always the first render's value.
      if (job && isFinished(job)) clearInterval(timer)
      else requestJson(url, Export).then(setJob, () => undefined)
    }, INTERVAL_MS)
    return () => clearInterval(timer)
  }, [url])
  return job
}
/* eslint-enable react-hooks/exhaustive-deps */

function useFixedPolling(url: string): Export | undefined {
  return usePolling(url, Export, { intervalMs: INTERVAL_MS, isFinal: isFinished }).data
}

interface SideProps {
  network: Pick<Network, 'log' | 'url'>
  id: string
}

const urlOf = ({ network, id }: SideProps): string => `${network.url}/exports/${id}`

function BrokenProgress(props: SideProps): ReactNode {
  const job = useBrokenPolling(urlOf(props))
  return <Progress label="Export" value={(job?.percent ?? 0) / 100} />
}

function FixedProgress(props: SideProps): ReactNode {
  const job = useFixedPolling(urlOf(props))
  return <Progress label="Export" value={(job?.percent ?? 0) / 100} />
}

export function Side({
  broken,
  network,
}: Pick<SideProps, 'network'> & { broken?: boolean }): ReactNode {
  const log = useSyncExternalStore(network.log.subscribe, network.log.entries)
  const [id] = useState(`invoices-${log.length}`)
  const sent = log.filter(({ path, route }) => route && path === `/exports/${id}`)
  const open = sent.filter(({ outcome }) => outcome === 'pending')
  const Poller = broken ? BrokenProgress : FixedProgress
  return (
    <>
      {sent.length < MAX_REQUESTS ? (
        <Poller network={network} id={id} />
      ) : (
        <Text>Stopped by the demo.</Text>
      )}
      <Text muted>
        Sent: {sent.length}. Waiting for a response: {open.length}.
      </Text>
    </>
  )
}
