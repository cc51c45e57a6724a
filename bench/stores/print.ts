import { withSpread } from '../harness/spread'
import type { Counts } from '../scorecard/schema'
import type { Speed } from '../scorecard/speed-schema'
import { linesOf } from './lines'
import { MOUNTS, SIZE_NAMES, SIZES, WORK_ROWS } from './plan'
import { BASELINE, leaksFound, LIMITS, misses, ratio, TARGETS } from './targets'

function print(title: string, rows: string[][]): void {
  const width = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0))
  console.log(`\n${title}`)
  for (const row of rows) {
    const padded = row.map((text, column) => text.padEnd(width(column)))
    console.log(padded.join('   ').trimEnd())
  }
}

function printTimes(speed: Speed): void {
  for (const name of SIZE_NAMES.filter((each) => speed[each].rounds > 0)) {
    const { operations } = SIZES[name]
    print(`Main-thread ms, ${name}: median (quartiles)`, [
      ['', ...operations],
      ...Object.entries(speed[name].stores).map(([id, { ms }]) => [
        id,
        ...operations.map((operation) => (ms[operation] ? withSpread(ms[operation]) : '')),
      ]),
    ])
  }
}

export function printSpeed(speed: Speed): void {
  printTimes(speed)

  const stores = Object.keys(speed.normal.stores).filter((id) => id !== BASELINE)
  print('Targets: against the baseline, then ten times the updates or rows against normal', [
    ['', 'at most', ...stores],
    ...TARGETS.filter(({ size }) => speed[size ?? 'normal'].rounds > 0).map((target) => [
      target.id,
      `${target.limit}×`,
      ...stores.map(
        (id) => `${ratio(speed, id, target) ?? ''}×${misses(speed, id, target) ? ' MISSED' : ''}`,
      ),
    ]),
  ])

  const leaks = Object.entries(speed.leaks).map(([id, left]) => {
    const found = leaksFound(left)
    const verdict = found.length > 0 ? `MISSED: ${found.join(', ')}` : 'nothing'
    return [id, verdict, `heap growth ${left.heapGrowthKb} kB`]
  })
  if (leaks.length > 0) print(`Left after ${MOUNTS} mounts and unmounts`, leaks)
}

export function printCounts(work: Counts['work']): void {
  print(`Rows rendered of ${WORK_ROWS} (at most ${LIMITS.rowsRendered}), and lines of code`, [
    ['', 'an edit', 'a live update', 'own lines', 'shared lines'],
    ...Object.entries(work).map(([id, { renders }]) => [
      id,
      ...[renders.edit, renders.live].map(
        ({ rows }) => `${rows}${rows > LIMITS.rowsRendered ? ' MISSED' : ''}`,
      ),
      ...Object.values(linesOf(`src/stores/${id}/index.tsx`)).map(String),
    ]),
  ])
}
