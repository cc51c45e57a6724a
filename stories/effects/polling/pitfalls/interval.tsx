import { useEffect, useState, useSyncExternalStore, type ReactNode } from 'react'
import type { Network } from 'react-pattern-catalog/mocks'
import { usePolling } from 'react-pattern-catalog/patterns/use-polling'
import { requestJson } from '#src/lib/request'
import { Text } from '#stories/support/demo/layout'
import { Progress } from '#stories/support/demo/progress'
import { Export, isOver } from '../export'

const INTERVAL_MS = 250
/** The real bug has no end. */
const BRAKE = 40

/* eslint-disable react-hooks/exhaustive-deps -- the missing dependency is the pitfall */
function useWithInterval(url: string): Export | undefined {
  const [job, setJob] = useState<Export>()
  useEffect(() => {
    const timer = setInterval(() => {
      // `job` is from the first render, for ever.
      if (job && isOver(job)) clearInterval(timer)
      else requestJson(url, Export).then(setJob, () => undefined)
    }, INTERVAL_MS)
    return () => clearInterval(timer)
  }, [url])
  return job
}
/* eslint-enable react-hooks/exhaustive-deps */

function useInTurn(url: string): Export | undefined {
  return usePolling(url, Export, { intervalMs: INTERVAL_MS, isFinal: isOver }).data
}

interface SideProps {
  network: Pick<Network, 'log' | 'url'>
  id: string
}

const urlOf = ({ network, id }: SideProps): string => `${network.url}/exports/${id}`

function Interval(props: SideProps): ReactNode {
  const job = useWithInterval(urlOf(props))
  return <Progress label="Export" value={(job?.percent ?? 0) / 100} />
}

function InTurn(props: SideProps): ReactNode {
  const job = useInTurn(urlOf(props))
  return <Progress label="Export" value={(job?.percent ?? 0) / 100} />
}

export function Side({
  usual,
  network,
}: Pick<SideProps, 'network'> & { usual?: boolean }): ReactNode {
  const log = useSyncExternalStore(network.log.subscribe, network.log.entries)
  const [id] = useState(`invoices-${log.length}`)
  const sent = log.filter(({ path, route }) => route && path === `/exports/${id}`)
  const open = sent.filter(({ outcome }) => outcome === 'pending')
  const Poller = usual ? Interval : InTurn
  return (
    <>
      {sent.length < BRAKE ? (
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
