import { CAUSES } from './causes'
import { OPERATIONS } from './schema'
import {
  kilobytes,
  nameOf,
  NOT_MEASURED,
  number,
  realStores,
  storeCell,
  type Cell,
  type Data,
  type Table,
} from './table'
import { GROWING, growth, leaksFound, LIMITS, overBaseline, type Verdict } from './targets'

const NAMES = { load: 'Load', toggle: 'Toggle', filter: 'Filter', burst: 'Burst', heap: 'Heap' }

function verdictCell(verdict: Verdict | undefined, decimals = 2, unit = '×'): Cell {
  if (!verdict) return NOT_MEASURED
  const text = `${verdict.value.toFixed(decimals)}${unit}`
  return verdict.met ? { text } : { text, note: 'missed', tone: 'bad' }
}

function rowsRendered({ counts }: Data, id: string): Verdict | undefined {
  const value = counts.work[id]?.renders.edit.rows
  return value === undefined ? undefined : { value, met: value <= LIMITS.rowsRendered }
}

export function summaryTable(data: Data): Table {
  const { counts, speed } = data
  const rows = Object.entries(counts.cost).map(([id, { bytes, lines }]) => {
    const results = Object.values(counts.scenarios[id]?.results ?? {})
    const passed = results.filter((result) => result === 'passes').length
    const measured = realStores(data).includes(id)
    const cells: Cell[] = [
      storeCell(data, id),
      { text: `${passed} of ${results.length}`, tone: passed < results.length ? 'bad' : undefined },
      { text: kilobytes(bytes.library + bytes.store) },
      { text: number(lines.own + lines.shared) },
      ...[
        verdictCell(rowsRendered(data, id), 0, ''),
        verdictCell(overBaseline(speed, id, 'toggle')),
        verdictCell(overBaseline(speed, id, 'burst')),
      ].map((cell) => (measured ? cell : { text: '–' })),
    ]
    return { cells }
  })
  return {
    title: 'At a glance',
    columns: ['Store', 'Scenarios', 'Gzipped', 'Lines', 'Rows per edit', 'Toggle', 'Burst'],
    rows,
  }
}

export function baselineTable(data: Data): Table {
  return {
    title: `Script time against the baseline, at ${number(data.speed.small.rows)} rows: at most ${LIMITS.overBaseline}×`,
    columns: ['Store', ...OPERATIONS.map((operation) => NAMES[operation])],
    rows: realStores(data).map((id) => ({
      cells: [
        storeCell(data, id),
        ...OPERATIONS.map((each) => verdictCell(overBaseline(data.speed, id, each))),
      ],
    })),
  }
}

export function growthTable(data: Data): Table {
  return {
    title: `Script time and heap for ten times the rows: at most ${LIMITS.growth}×`,
    columns: ['Store', ...GROWING.map((what) => NAMES[what])],
    rows: realStores(data).map((id) => ({
      cells: [
        storeCell(data, id),
        ...GROWING.map((what) => verdictCell(growth(data.speed, id, what), 1)),
      ],
    })),
  }
}

/** The targets that a store missed, each with its id in `CAUSES` and a description. */
function missesOf(data: Data, id: string): [target: string, words: string][] {
  const { speed } = data
  const leaks = speed.leaks[id]
  const all: [string, string, boolean | undefined][] = [
    ['rows', 'rows rendered', rowsRendered(data, id)?.met],
    ...OPERATIONS.map((each): (typeof all)[0] => [each, each, overBaseline(speed, id, each)?.met]),
    ...GROWING.map((each): (typeof all)[0] => [
      `${each}-growth`,
      `growth of ${each}`,
      growth(speed, id, each)?.met,
    ]),
    ['leaks', 'leaks', leaks && leaksFound(leaks).length === 0],
  ]
  return all.filter(([, , met]) => met === false).map(([target, words]) => [target, words])
}

/** One row for each cause, with the misses that it explains. */
export function missTable(data: Data): Table {
  const byCause = new Map<string, Map<string, string[]>>()
  for (const id of realStores(data)) {
    for (const [target, words] of missesOf(data, id)) {
      const known = CAUSES.find(
        ({ stores, targets }) => stores.includes(id) && targets.includes(target),
      )
      const cause =
        known?.cause ?? 'No cause is known. Run it again before you trust a narrow miss.'
      const stores = byCause.get(cause) ?? new Map<string, string[]>()
      byCause.set(cause, stores.set(id, [...(stores.get(id) ?? []), words]))
    }
  }
  const rows = [...byCause].map(([cause, stores]) => {
    const who = [...stores].map(([id, missed]) => `${nameOf(data, id)}: ${missed.join(', ')}.`)
    return { cells: [{ text: who.join(' ') }, { text: cause }] }
  })
  return { title: 'Why targets were missed', kind: 'prose', columns: ['Missed', 'Cause'], rows }
}
