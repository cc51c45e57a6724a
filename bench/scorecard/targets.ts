import { OPERATIONS, type Leaks, type Operation, type Speed, type Spread } from './schema'

export const BASELINE = 'baseline'

export const LIMITS = { overBaseline: 1.25, growth: 12, rowsRendered: 1, heapGrowthKb: 100 }

/** A measured value against its limit. */
export interface Verdict {
  value: number
  met: boolean
}

// Rounded first, so that no figure is shown as both equal to its limit and over it.
function ratio(a: Spread, b: Spread, limit: number, decimals: number): Verdict {
  const value = Number((a.median / b.median).toFixed(decimals))
  return { value, met: value <= limit }
}

/** Script time against the baseline's, at the smaller size. */
export function overBaseline(
  { small }: Speed,
  store: string,
  operation: Operation,
): Verdict | undefined {
  const [own, baseline] = [small.stores[store], small.stores[BASELINE]]
  return (
    own &&
    baseline &&
    ratio(own[operation].scriptMs, baseline[operation].scriptMs, LIMITS.overBaseline, 2)
  )
}

export const GROWING = [...OPERATIONS, 'heap'] as const
export type Growing = (typeof GROWING)[number]

/** Script time, or the heap, at the larger size against the smaller. */
export function growth({ small, large }: Speed, store: string, what: Growing): Verdict | undefined {
  const [from, to] = [small, large].map(({ stores }) =>
    what === 'heap' ? stores[store]?.heapKb : stores[store]?.[what].scriptMs,
  )
  return from && to && ratio(to, from, LIMITS.growth, 1)
}

/** What mounting and unmounting left behind. */
export function leaksFound({ heapGrowthKb, ...running }: Leaks): string[] {
  const left = Object.entries(running).filter(([, count]) => count > 0)
  return [...(heapGrowthKb > LIMITS.heapGrowthKb ? ['heap'] : []), ...left.map(([name]) => name)]
}

/** Two results tie if their middle halves overlap, or their medians are within a tenth. */
export function tie(a: Spread, b: Spread): boolean {
  const [faster, slower] = a.median <= b.median ? [a, b] : [b, a]
  return slower.low <= faster.high || slower.median <= faster.median * 1.1
}
