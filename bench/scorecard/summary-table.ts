import { BURST, ROWS } from '../stores/plan'
import { BASELINE_MEANING, timeCell } from './speed-tables'
import { kilobytes, number, realStores, storeCell, type Data, type Table } from './table'

/** Such as "20 of 22". The total is that of the run's reports. */
export function scenariosPassed({ counts }: Data, id: string): string {
  const results = Object.values(counts.scenarios[id]?.results ?? {})
  return `${results.filter((result) => result === 'passes').length} of ${results.length}`
}

export function summaryTable(data: Data): Table {
  const rows = Object.entries(data.counts.cost).map(([id, { packages, bytes, lines }]) => ({
    cells: [
      storeCell(data, id),
      { text: scenariosPassed(data, id) },
      { text: Object.keys(packages).length > 0 ? kilobytes(bytes.library) : 'none' },
      { text: `${number(lines.own + lines.shared)} lines`, note: kilobytes(bytes.store) },
      ...(['live', 'burst'] as const).map((operation) =>
        realStores(data).includes(id) ? timeCell(data, id, operation, 'normal') : { text: '–' },
      ),
    ],
  }))
  return {
    title: 'At a glance',
    columns: ['Store', 'Scenarios', 'Library', 'Our code', 'Live update', 'Burst'],
    rows,
    terms: {
      Scenarios:
        'the checks that it passes, such as a stale response, a failed save or a dropped socket.',
      Library: 'the gzipped size of the parts that the board uses.',
      'Our code': 'what we wrote on top of the library, and its gzipped size. Yours would differ.',
      'Live update': `main-thread time for one socket message that changes one of ${number(ROWS)} rows, library and our code together, without painting the rows. In brackets, as a multiple of the baseline: ${BASELINE_MEANING}`,
      Burst: `the same for ${BURST} messages that arrive together. Every store applies those of one animation frame together.`,
    },
  }
}
