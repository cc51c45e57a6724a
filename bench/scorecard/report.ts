import { concernTable, scenarioTable, suppliedTable, workTable } from './count-tables'
import { timesTable } from './speed-tables'
import { summaryTable } from './summary-table'
import { toMarkdown, type Data, type Table } from './table'
import { memoryTable, missTable, targetTable } from './target-tables'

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

const sections = (tables: Table[], hashes: string): string[] =>
  tables.map((table) => `${hashes} ${table.title}\n\n${toMarkdown(table)}\n`)

/** What the scorecard page shows, for its download. */
export function markdownReport(data: Data): string {
  const tables = [
    summaryTable(data),
    timesTable(data, 'normal'),
    timesTable(data, 'moreRows'),
    ...[scenarioTable, concernTable, suppliedTable, workTable].map((make) => make(data)),
  ]
  return [`# Task board scorecard\n\n${describeRun(data)}\n`, ...sections(tables, '##')].join('\n')
}

/** The stores against this project's own targets, for `docs/benchmark.md`. */
export function targetsReport(data: Data): string {
  const { nothingMs, plantedMs } = data.speed.controls
  const tables = [
    timesTable(data, 'normal'),
    timesTable(data, 'visible'),
    ...[targetTable, memoryTable, missTable].map((make) => make(data)),
  ].filter(({ rows }) => rows.length > 0)
  return [
    `${describeRun(data)} Doing nothing measured ${nothingMs} ms, and 5 ms of planted work ${plantedMs} ms.\n`,
    ...sections(tables, '###'),
  ].join('\n')
}
