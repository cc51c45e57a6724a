import { BURST, MOUNTS, type Operation, type Spread } from './schema'
import { number, storeCell, type Cell, type Data, type Table } from './table'
import { BASELINE, leaksFound, LIMITS, tie } from './targets'

export type Size = 'small' | 'large'

const OPERATION_NAMES: Record<Operation, string> = {
  load: 'Loading the list',
  toggle: 'Toggling one task',
  filter: 'Changing the filter and back',
  burst: `A burst of ${BURST} live updates`,
}

function spreadCell({ low, median, high }: Spread, unit: string, per = 1): Cell {
  const [from, middle, to] = [low, median, high].map((value) => number(value / per))
  return { text: `${middle ?? ''} ${unit}`, note: `${from ?? ''}–${to ?? ''}` }
}

/** Ranks each store against the best of them. The baseline is not ranked. */
function rankings(spreads: [string, Spread][], best: string): (id: string) => Cell {
  const candidates = spreads
    .filter(([id]) => id !== BASELINE)
    .sort(([, a], [, b]) => a.median - b.median)
  const leader = candidates[0]?.[1]
  const leading = candidates.filter(([, spread]) => leader && tie(leader, spread))
  return (id) => {
    const spread = candidates.find(([each]) => each === id)?.[1]
    if (!spread || !leader) return { text: '' }
    if (!tie(leader, spread))
      return { text: `${(spread.median / leader.median).toFixed(1)}× the ${best}` }
    if (spread.median > leader.median * 1.25) return { text: 'too noisy to rank' }
    return { text: leading.length > 1 ? `ties for ${best}` : best, tone: 'good' }
  }
}

export function timingTable(data: Data, operation: Operation, size: Size): Table {
  const { rows, stores } = data.speed[size]
  const entries = Object.entries(stores).map(([id, timings]) => [id, timings[operation]] as const)
  const rankOf = rankings(
    entries.map(([id, { scriptMs }]) => [id, scriptMs]),
    'fastest',
  )
  const baseline = size === 'small' ? stores[BASELINE]?.[operation].scriptMs.median : undefined
  return {
    title: `${OPERATION_NAMES[operation]}, ${number(rows)} rows`,
    chart: { title: 'Script time', limit: baseline && baseline * LIMITS.overBaseline },
    columns: ['Store', 'Script', 'Layout and paint', 'Rank'],
    rows: entries.map(([id, { scriptMs, layoutAndPaintMs }]) => ({
      bar: scriptMs,
      cells: [
        storeCell(data, id),
        spreadCell(scriptMs, 'ms'),
        spreadCell(layoutAndPaintMs, 'ms'),
        rankOf(id),
      ],
    })),
  }
}

export function heapTable(data: Data, size: Size): Table {
  const { rows, stores } = data.speed[size]
  const entries = Object.entries(stores).map(([id, { heapKb }]): [string, Spread] => [id, heapKb])
  const rankOf = rankings(entries, 'smallest')
  return {
    title: `Memory of a loaded board, ${number(rows)} rows`,
    chart: { title: 'JavaScript heap' },
    columns: ['Store', 'Heap', 'Rank'],
    rows: entries.map(([id, heap]) => ({
      bar: heap,
      cells: [storeCell(data, id), spreadCell(heap, 'MB', 1000), rankOf(id)],
    })),
  }
}

export function leakTable(data: Data): Table {
  return {
    title: `Left after ${MOUNTS} mounts and unmounts: no more than ${LIMITS.heapGrowthKb} kB, and nothing running`,
    columns: ['Store', 'Heap growth', 'Timers', 'Sockets', 'Listeners', 'Target'],
    rows: Object.entries(data.speed.leaks).map(([id, leaks]) => ({
      cells: [
        storeCell(data, id),
        { text: `${number(leaks.heapGrowthKb)} kB` },
        ...[leaks.timers, leaks.sockets, leaks.listeners].map((count) => ({ text: number(count) })),
        leaksFound(leaks).length > 0
          ? { text: 'missed', tone: 'bad' }
          : { text: 'met', tone: 'good' },
      ],
    })),
  }
}
