import { BURST, MOUNTS, type Operation, type Spread } from './schema'
import { number, storeCell, type Cell, type Data, type Table } from './table'
import { BASELINE, leaksFound, LIMITS, tie } from './targets'

export type Size = 'small' | 'large'

const OPERATION_NAMES: Record<Operation, string> = {
  load: 'Loading the list',
  tick: 'Ticking one row',
  filter: 'Changing the filter and back',
  burst: `A burst of ${BURST} live updates`,
}

function spreadCell({ low, median, high }: Spread, unit: string, per = 1): Cell {
  const [from, middle, to] = [low, median, high].map((value) => number(value / per))
  return { text: `${middle ?? ''} ${unit}`, note: `${from ?? ''}–${to ?? ''}` }
}

/** Where each store stands to the best of them. The floor is no entrant. */
function standings(spreads: [string, Spread][], best: string): (id: string) => Cell {
  const entrants = spreads
    .filter(([id]) => id !== BASELINE)
    .sort(([, a], [, b]) => a.median - b.median)
  const leader = entrants[0]?.[1]
  const leading = entrants.filter(([, spread]) => leader && tie(leader, spread))
  return (id) => {
    const spread = entrants.find(([each]) => each === id)?.[1]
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
  const standing = standings(
    entries.map(([id, { scriptMs }]) => [id, scriptMs]),
    'fastest',
  )
  const floor = size === 'small' ? stores[BASELINE]?.[operation].scriptMs.median : undefined
  return {
    title: `${OPERATION_NAMES[operation]}, ${number(rows)} rows`,
    chart: { title: 'Script time', limit: floor && floor * LIMITS.overBaseline },
    columns: ['Store', 'Script', 'Layout and paint', 'Standing'],
    rows: entries.map(([id, { scriptMs, layoutAndPaintMs }]) => ({
      bar: scriptMs,
      cells: [
        storeCell(data, id),
        spreadCell(scriptMs, 'ms'),
        spreadCell(layoutAndPaintMs, 'ms'),
        standing(id),
      ],
    })),
  }
}

export function heapTable(data: Data, size: Size): Table {
  const { rows, stores } = data.speed[size]
  const entries = Object.entries(stores).map(([id, { heapKb }]): [string, Spread] => [id, heapKb])
  const standing = standings(entries, 'smallest')
  return {
    title: `Memory of a loaded board, ${number(rows)} rows`,
    chart: { title: 'JavaScript heap' },
    columns: ['Store', 'Heap', 'Standing'],
    rows: entries.map(([id, heap]) => ({
      bar: heap,
      cells: [storeCell(data, id), spreadCell(heap, 'MB', 1000), standing(id)],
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
