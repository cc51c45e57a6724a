import { useId, useState, type ReactNode } from 'react'
import { DATA } from '#bench/scorecard/data'
import { markdownReport, speedTables } from '#bench/scorecard/report'
import type { Size } from '#bench/scorecard/speed-tables'
import { number } from '#bench/scorecard/table'
import { Button } from '#src/ui/button'
import { Chip, Chips } from '#stories/support/demo/chips'
import { Row } from '#stories/support/demo/layout'
import { TableView } from './table-view'

export function SpeedCharts(): ReactNode {
  const [size, setSize] = useState<Size>('small')
  const name = useId()
  return (
    <div className="sb-unstyled">
      <Chips legend="Size of the list">
        {(['small', 'large'] as const).map((each) => (
          <Chip
            key={each}
            type="radio"
            name={name}
            checked={each === size}
            onChange={() => setSize(each)}
          >
            {number(DATA.speed[each].rows)} rows
          </Chip>
        ))}
      </Chips>
      {speedTables(DATA, size).map((table) => (
        <TableView key={table.title} table={table} />
      ))}
    </div>
  )
}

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
