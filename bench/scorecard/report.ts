import { concernTable, costTable, scenarioTable, suppliedTable, workTable } from './count-tables'
import { OPERATIONS } from './schema'
import { heapTable, leakTable, timingTable, type Size } from './speed-tables'
import { toMarkdown, type Data, type Table } from './table'
import { baselineTable, growthTable, missTable, summaryTable } from './target-tables'

export const speedTables = (data: Data, size: Size): Table[] => [
  ...OPERATIONS.map((operation) => timingTable(data, operation, size)),
  heapTable(data, size),
]

const listVersions = (versions: Iterable<[string, string]>): string =>
  [...versions]
    .map((pair) => pair.join(' '))
    .sort()
    .join(', ')

export function describeRun({ counts, speed }: Data): string {
  const { date, browser, machine, versions } = speed
  const timed = `Timed on ${date} in ${browser}, on ${machine}, with ${listVersions(Object.entries(versions))}.`
  const counted = Object.values(counts.cost).flatMap(({ packages }) => Object.entries(packages))
  const newer = new Map(counted.filter(([name, version]) => versions[name] !== version))
  return newer.size > 0 ? `${timed} The other figures are for ${listVersions(newer)}.` : timed
}

export function markdownReport(data: Data): string {
  const tables = [
    ...[summaryTable, scenarioTable, costTable, concernTable, suppliedTable, workTable].map(
      (make) => make(data),
    ),
    ...speedTables(data, 'small'),
    ...speedTables(data, 'large'),
    ...[baselineTable, growthTable, leakTable, missTable].map((make) => make(data)),
  ]
  const sections = tables.map((table) => `## ${table.title}\n\n${toMarkdown(table)}\n`)
  return [`# Task board scorecard\n\n${describeRun(data)}\n`, ...sections].join('\n')
}
