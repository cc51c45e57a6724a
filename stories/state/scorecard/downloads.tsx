import type { ReactNode } from 'react'
import { DATA } from '#bench/scorecard/data'
import { markdownReport } from '#bench/scorecard/report'
import { Button } from '#src/ui/button'
import { Row } from '#stories/support/demo/layout'

function download(name: string, type: string, text: string): void {
  const href = `data:${type};charset=utf-8,${encodeURIComponent(text)}`
  Object.assign(document.createElement('a'), { href, download: name }).click()
}

export function Downloads(): ReactNode {
  return (
    <Row className="sb-unstyled">
      <Button
        size="sm"
        onClick={() =>
          download('scorecard.json', 'application/json', JSON.stringify(DATA, null, 2))
        }
      >
        Download as JSON
      </Button>
      <Button
        size="sm"
        onClick={() => download('scorecard.md', 'text/markdown', markdownReport(DATA))}
      >
        Download as Markdown
      </Button>
    </Row>
  )
}
