import { DATA } from '#bench/scorecard/data'
import type { Operation } from '#bench/scorecard/schema'
import { kilobytes, nameOf, number, realStores } from '#bench/scorecard/table'
import { tie } from '#bench/scorecard/targets'

// The figures that the advice quotes. Each is read from the data, so none can go stale.

function known<T>(value: T | undefined, id: string): T {
  if (value === undefined) throw new Error(`The scorecard has no figures for "${id}".`)
  return value
}

const { counts, speed } = DATA
const list = new Intl.ListFormat('en-GB')

export function size(id: string): string {
  const { library, store } = known(counts.cost[id], id).bytes
  return kilobytes(library + store).replace(' ', '\u00a0')
}

export function lines(id: string, concern?: string): string {
  const cost = known(counts.cost[id], id)
  return number(
    concern ? known(cost.concerns[concern], concern).lines : cost.lines.own + cost.lines.shared,
  )
}

export const rowsRendered = (id: string): number => known(counts.work[id], id).renders.edit.rows

export const queries = (id: string): number => known(counts.work[id], id).requests.queries

export function passes(id: string): string {
  const results = Object.values(known(counts.scenarios[id], id).results)
  return `${results.filter((result) => result === 'passes').length} of ${results.length}`
}

/** The stores that pass every scenario. */
export function passingStores(): string {
  const all = realStores(DATA)
  const ids = all.filter(
    (id) => !Object.values(known(counts.scenarios[id], id).results).includes('fails'),
  )
  return ids.length === all.length
    ? `All ${all.length} stores`
    : list.format(ids.map((id) => nameOf(DATA, id)))
}

const spread = (id: string, operation: Operation): Parameters<typeof tie>[0] =>
  known(speed.small.stores[id], id)[operation].scriptMs

export const time = (id: string, operation: Operation): string =>
  `${number(spread(id, operation).median)}\u00a0ms`

/** Says whether these stores tie at an operation, and with what times. */
export function compareTimes(ids: string[], operation: Operation): string {
  const tied = ids.every((a) => ids.every((b) => tie(spread(a, operation), spread(b, operation))))
  const times = list.format(ids.map((id) => time(id, operation)))
  return tied ? `they tie, at ${times}` : `they take ${times}`
}
