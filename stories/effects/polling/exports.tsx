import { useState, type ReactNode } from 'react'
import { Button } from '#src/ui/button'
import { Row } from '#stories/support/demo/layout'
import { ExportStatus } from './export-status'

interface ExportsProps {
  apiUrl: string
  subject: string
  intervalMs: number
}

export function Exports({ apiUrl, subject, intervalMs }: ExportsProps): ReactNode {
  const [run, setRun] = useState(0)
  const id = run === 0 ? subject : `${subject}-${run}`
  return (
    <>
      <ExportStatus
        url={`${apiUrl}/exports/${id}`}
        title={subject === 'photos' ? 'Export of photos' : 'Export of invoices'}
        intervalMs={intervalMs}
      />
      <Row>
        <Button onClick={() => setRun(run + 1)}>Start a new export</Button>
      </Row>
    </>
  )
}
