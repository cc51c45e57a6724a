import type { ReactNode } from 'react'
import { usePolling, type PollingState } from 'react-pattern-catalog/patterns/use-polling'
import { Badge } from '#src/ui/badge'
import { Notice } from '#src/ui/notice'
import { Spinner } from '#src/ui/spinner'
import { Card, Heading, Row, Text } from '#stories/support/demo/layout'
import { Progress } from '#stories/support/demo/progress'
import { Export, isFinished } from './export'

const BADGES = {
  queued: <Badge>Queued</Badge>,
  running: <Badge tone="accent">Running</Badge>,
  ready: <Badge tone="success">Ready</Badge>,
  failed: <Badge tone="danger">Failed</Badge>,
}

function StatusMessage({ job }: { job: PollingState<Export> }): ReactNode {
  switch (job.status) {
    case 'idle':
      return null
    case 'polling':
      return <Text muted>{job.data ? 'This updates by itself.' : 'Asking the server…'}</Text>
    case 'paused':
      return <Text muted>Paused while {job.reason}.</Text>
    case 'retrying':
      return <Notice tone="warning">{job.error.message} Still trying.</Notice>
    case 'error':
      return <Notice tone="danger">{job.error.message}</Notice>
    case 'done':
      return <Text muted>{job.data.reason ?? 'The link is on its way to your inbox.'}</Text>
  }
}

interface ExportStatusProps {
  url: string
  title: string
  intervalMs: number
}

export function ExportStatus({ url, title, intervalMs }: ExportStatusProps): ReactNode {
  const job = usePolling(url, Export, { intervalMs, isFinal: isFinished })
  return (
    <Card>
      <Row spread>
        <Heading>{title}</Heading>
        <span aria-live="polite">
          {job.data ? BADGES[job.data.state] : job.status === 'polling' && <Spinner />}
        </span>
      </Row>
      <Progress label={title} value={(job.data?.percent ?? 0) / 100} />
      <div role="status">
        <StatusMessage job={job} />
      </div>
    </Card>
  )
}
