import { MOUNTS, ROWS } from '../stores/plan'
import { leaksFound, LIMITS, misses, ratio, TARGETS, type Target } from '../stores/targets'
import { CAUSES } from './causes'
import { OPERATION_WORDS } from './speed-tables'
import {
  nameOf,
  NOT_MEASURED,
  number,
  realStores,
  storeCell,
  type Cell,
  type Data,
  type Table,
} from './table'

const AGAINST = { moreUpdates: 'ten times the messages', moreRows: 'ten times the rows' }

const describe = ({ operation, size }: Target): string =>
  `${OPERATION_WORDS[operation].name}, ${size ? AGAINST[size] : 'against the baseline'}`

const ROWS_RENDERED = 'Rows rendered by an edit'

const rowsRendered = ({ counts }: Data, id: string): number =>
  counts.work[id]?.renders.edit.rows ?? NaN

function ratioCell({ speed }: Data, id: string, target: Target): Cell {
  const value = ratio(speed, id, target)
  if (value === undefined) return NOT_MEASURED
  const text = `${value.toFixed(target.size ? 1 : 2)}×`
  if (target.exempt?.includes(id)) return { text, note: 'exempt' }
  return { text, note: misses(speed, id, target) ? 'missed' : undefined }
}

export function targetTable(data: Data): Table {
  const stores = realStores(data)
  const timed = TARGETS.map((target) => [
    { text: describe(target) },
    { text: `${target.limit}×` },
    ...stores.map((id) => ratioCell(data, id, target)),
  ])
  const rendered = [LIMITS.rowsRendered, ...stores.map((id) => rowsRendered(data, id))].map(
    (rows) => ({ text: number(rows), note: rows > LIMITS.rowsRendered ? 'missed' : undefined }),
  )
  return {
    title: 'Targets',
    columns: ['Target', 'At most', ...stores.map((id) => nameOf(data, id))],
    rows: [...timed, [{ text: ROWS_RENDERED }, ...rendered]].map((cells) => ({ cells })),
    terms: {
      'Ten times': 'the store’s time at that size, as a multiple of its own at the normal size.',
      Exempt:
        'Context has no selectors, so every component that reads it renders for each change. Only the changed row’s memoised view renders inside them.',
    },
  }
}

export function memoryTable(data: Data): Table {
  const { leaks, normal } = data.speed
  return {
    title: 'Memory',
    columns: ['Store', `Heap at ${number(ROWS)} rows`, 'Heap growth', 'Leaks'],
    rows: Object.entries(leaks).map(([id, left]) => ({
      cells: [
        storeCell(data, id),
        { text: `${((normal.stores[id]?.heapKb.median ?? NaN) / 1000).toFixed(1)} MB` },
        { text: `${number(left.heapGrowthKb)} kB` },
        { text: leaksFound(left).join(', ') || 'none' },
      ],
    })),
    terms: {
      Leaks: `a timer, socket or listener that is left after ${MOUNTS} mounts and unmounts, or heap growth of over ${LIMITS.heapGrowthKb} kB.`,
    },
  }
}

/** The targets that a store missed, each with its id in `CAUSES`. */
function missesOf(data: Data, id: string): { target: string; words: string }[] {
  const missed = TARGETS.filter((target) => misses(data.speed, id, target)).map((target) => ({
    target: target.id,
    words: describe(target),
  }))
  const leaks = data.speed.leaks[id]
  if (rowsRendered(data, id) > LIMITS.rowsRendered)
    missed.push({ target: 'rows', words: ROWS_RENDERED })
  if (leaks && leaksFound(leaks).length > 0) missed.push({ target: 'leaks', words: 'Leaks' })
  return missed
}

/** One row for each cause, with the misses that it explains. */
export function missTable(data: Data): Table {
  const byCause = new Map<string, Map<string, string[]>>()
  for (const id of realStores(data)) {
    for (const { target, words } of missesOf(data, id)) {
      const known = CAUSES.find(
        ({ stores, targets }) => stores.includes(id) && targets.includes(target),
      )
      const cause =
        known?.cause ?? 'No cause is known. Run it again before you trust a narrow miss.'
      const stores = byCause.get(cause) ?? new Map<string, string[]>()
      byCause.set(cause, stores.set(id, [...(stores.get(id) ?? []), words.toLowerCase()]))
    }
  }
  const rows = [...byCause].map(([cause, stores]) => {
    const who = [...stores].map(([id, missed]) => `${nameOf(data, id)}: ${missed.join('; ')}.`)
    return { cells: [{ text: who.join(' ') }, { text: cause }] }
  })
  return { title: 'Why targets were missed', columns: ['Missed', 'Cause'], rows }
}
