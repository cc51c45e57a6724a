import type { ReactNode } from 'react'
import * as v from 'valibot'
import { usePolling } from 'react-pattern-catalog/patterns/use-polling'

const Export = v.object({ percent: v.number() })

export default function App(): ReactNode {
  const job = usePolling('/api/exports/invoices', Export, {
    intervalMs: 2000,
    isFinal: ({ percent }) => percent >= 100,
  })

  return (
    <>
      <label>
        Export of invoices <progress max={100} value={job.data?.percent} />
      </label>
      <p role="status">
        {job.status === 'polling' && 'Exporting…'}
        {job.status === 'paused' && `Paused while ${job.reason}.`}
        {job.status === 'retrying' && `${job.error.message} Still trying.`}
        {job.status === 'error' && job.error.message}
        {job.status === 'done' && 'Your export is ready.'}
      </p>
      <button onClick={job.restart}>Check now</button>
    </>
  )
}
