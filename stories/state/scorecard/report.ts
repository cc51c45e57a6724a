import { concernTable, costTable, scenarioTable, workTable } from './count-tables'
import { OPERATIONS } from './format'
import { heapTable, leakTable, timingTable, type Size } from './speed-tables'
import { toMarkdown, type Data, type Table } from './table'
import { floorTable, growthTable, missTable, summaryTable } from './target-tables'

export const speedTables = (data: Data, size: Size): Table[] => [
  ...OPERATIONS.map((operation) => timingTable(data, operation, size)),
  heapTable(data, size),
]

export function describeRun({ counts, speed }: Data): string {
  const packages = new Map(
    Object.values(counts.cost).flatMap((cost) => Object.entries(cost.packages)),
  )
  const versions = [...packages].sort().map((pair) => pair.join(' '))
  return `Timed on ${speed.date} in ${speed.browser}, on ${speed.machine}. Versions: react ${speed.react}, ${versions.join(', ')}.`
}

export function markdownReport(data: Data): string {
  const tables = [
    ...[summaryTable, scenarioTable, costTable, concernTable, workTable].map((make) => make(data)),
    ...speedTables(data, 'small'),
    ...speedTables(data, 'large'),
    ...[floorTable, growthTable, leakTable, missTable].map((make) => make(data)),
  ]
  const sections = tables.map((table) => `## ${table.title}\n\n${toMarkdown(table)}\n`)
  return [`# Task board scorecard\n\n${describeRun(data)}\n`, ...sections].join('\n')
}
