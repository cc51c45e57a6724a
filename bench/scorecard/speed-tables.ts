import { BURST, DELETED, SIZES, type Operation, type SizeName } from '../stores/plan'
import { BASELINE } from '../stores/targets'
import {
  milliseconds,
  NOT_MEASURED,
  number,
  storeCell,
  type Cell,
  type Data,
  type Table,
} from './table'

/** At 60 frames a second. */
const FRAME_MS = 1000 / 60

export const OPERATION_WORDS: Record<Operation, { name: string; meaning: string }> = {
  load: { name: 'Load', meaning: 'mounting the board and showing its first response.' },
  toggle: { name: 'Toggle', meaning: 'a click on one checkbox, and the response to its save.' },
  filter: { name: 'Filter', meaning: 'switching to the open tasks, and back to all.' },
  live: { name: 'Live update', meaning: 'one socket message that changes one row.' },
  burst: { name: 'Burst', meaning: `${BURST} live updates that arrive together.` },
  deleted: {
    name: 'Deletions',
    meaning: `${number(DELETED)} socket messages that delete tasks which are not on show.`,
  },
}

export const BASELINE_MEANING = 'the same views with a useState in each row, and no store.'

const termsOf = (operations: readonly Operation[]): Table['terms'] => ({
  ...Object.fromEntries(
    operations.map((each) => [OPERATION_WORDS[each].name, OPERATION_WORDS[each].meaning]),
  ),
  Baseline: BASELINE_MEANING,
})

/** A store's median, with how many times the baseline's that is. */
export function timeCell({ speed }: Data, id: string, operation: Operation, size: SizeName): Cell {
  const [own, baseline] = [id, BASELINE].map((each) => speed[size].stores[each]?.ms[operation])
  if (!own || !baseline) return NOT_MEASURED
  const note = id === BASELINE ? undefined : `${(own.median / baseline.median).toFixed(1)}×`
  return { text: milliseconds(own.median), note }
}

/** Every operation on every store. */
export function timesTable(data: Data, size: SizeName): Table {
  const { rows, rowsVisible, operations } = SIZES[size]
  return {
    title: `Main-thread time, ${number(rows)} ${rowsVisible ? 'visible' : 'hidden'} rows`,
    columns: ['Store', ...operations.map((operation) => OPERATION_WORDS[operation].name)],
    rows: Object.keys(data.speed[size].stores).map((id) => ({
      cells: [storeCell(data, id), ...operations.map((each) => timeCell(data, id, each, size))],
    })),
    terms: size === 'normal' ? termsOf(operations) : undefined,
  }
}

/** One operation on every store. */
export function speedChart(data: Data, operation: Operation, size: SizeName): Table {
  return {
    title: `${OPERATION_WORDS[operation].name}, ${number(SIZES[size].rows)} rows`,
    kind: 'chart',
    columns: ['Store', 'Time'],
    rows: Object.entries(data.speed[size].stores).map(([id, { ms }]) => ({
      bar: ms[operation],
      cells: [storeCell(data, id), timeCell(data, id, operation, size)],
    })),
    terms: {
      ...termsOf([operation]),
      Time: 'main-thread time with the rows hidden, and in brackets as a multiple of the baseline. The bar is the median of the rounds, and the whisker spans their middle half.',
    },
  }
}

/** Says whether the gap between the fastest store and the slowest is one that a user could see. */
export function describeGap({ speed }: Data, operation: Operation, size: SizeName): string {
  const medians = Object.entries(speed[size].stores).flatMap(([id, { ms }]) =>
    id === BASELINE ? [] : (ms[operation]?.median ?? []),
  )
  const gap = Math.max(...medians) - Math.min(...medians)
  const painted = size === 'normal' ? speed.visible.stores[BASELINE]?.ms[operation] : undefined

  let verdict = 'That is more than a frame, so a user could notice it.'
  if (gap < FRAME_MS)
    verdict = `That is less than one frame (${milliseconds(FRAME_MS)}): too small to matter.`
  else if (painted && gap < painted.median / 4)
    verdict = 'That is small beside the browser’s own work.'

  const apart = `The fastest store and the slowest are ${milliseconds(gap)} apart. ${verdict}`
  return painted
    ? `${apart} With the rows visible, so that the browser lays them out and paints them, even the baseline takes ${milliseconds(painted.median)}.`
    : apart
}
