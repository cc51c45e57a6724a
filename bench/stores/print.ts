import { withSpread } from '../harness/spread'
import { MOUNTS, OPERATIONS, WORK_ROWS, type Counts, type Speed } from '../scorecard/schema'
import {
  GROWING,
  growth,
  leaksFound,
  LIMITS,
  overBaseline,
  type Verdict,
} from '../scorecard/targets'

const formatVerdict = (verdict?: Verdict): string =>
  verdict ? `${verdict.value}×${verdict.met ? '' : ' MISSED'}` : ''

function print<Column extends string>(
  title: string,
  stores: string[],
  columns: readonly Column[],
  cell: (store: string, column: Column) => string,
): void {
  const lines = [
    ['', ...columns],
    ...stores.map((id) => [id, ...columns.map((each) => cell(id, each))]),
  ]
  console.log(`\n${title}`)
  for (const line of lines)
    console.log(
      line
        .map((text) => text.padEnd(22))
        .join('')
        .trimEnd(),
    )
}

export function printSpeed(speed: Speed): void {
  for (const { rows, stores } of [speed.small, speed.large]) {
    for (const [part, name] of [
      ['scriptMs', 'Script'],
      ['layoutAndPaintMs', 'Layout and paint'],
    ] as const) {
      print(
        `${name} at ${rows} rows, ms: median (quartiles)`,
        Object.keys(stores),
        OPERATIONS,
        (id, operation) => {
          const timing = stores[id]?.[operation]
          return timing ? withSpread(timing[part]) : ''
        },
      )
    }
  }

  const ids = Object.keys(speed.leaks)
  print(`Against the baseline: at most ${LIMITS.overBaseline}×`, ids, OPERATIONS, (id, operation) =>
    formatVerdict(overBaseline(speed, id, operation)),
  )
  print(`Ten times the rows: at most ${LIMITS.growth}×`, ids, GROWING, (id, what) =>
    formatVerdict(growth(speed, id, what)),
  )

  console.log(`\nLeft after ${MOUNTS} mounts and unmounts`)
  for (const [id, leaks] of Object.entries(speed.leaks)) {
    const found = leaksFound(leaks)
    const verdict = found.length > 0 ? `MISSED: ${found.join(', ')}` : 'nothing'
    console.log(`${id.padEnd(22)}${verdict} (heap growth ${leaks.heapGrowthKb} kB)`)
  }
}

export function printRowsRendered(work: Counts['work']): void {
  console.log(`\nRows rendered by one edit, of ${WORK_ROWS}: at most ${LIMITS.rowsRendered}`)
  for (const [id, { renders }] of Object.entries(work)) {
    const { rows } = renders.edit
    console.log(`${id.padEnd(22)}${rows}${rows > LIMITS.rowsRendered ? ' MISSED' : ''}`)
  }
}
