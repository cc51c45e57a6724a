import type { Leaks, Speed } from '../scorecard/speed-schema'
import { SIZES, type Operation } from './plan'

export const BASELINE = 'baseline'

export const LIMITS = { growth: 12, rowsRendered: 1, heapGrowthKb: 100 }

/** A limit on the ratio of two timings. */
export interface Target {
  /** Such as `live` or `burst/moreRows`. */
  id: string
  operation: Operation
  /** With none, the store is set against the baseline. With one, against itself at normal size. */
  size?: 'moreUpdates' | 'moreRows'
  limit: number
  exempt?: string[]
}

const growth = (size: Target['size'], operations: readonly Operation[]): Target[] =>
  operations.map((operation) => ({
    id: `${operation}/${size ?? ''}`,
    operation,
    size,
    limit: LIMITS.growth,
  }))

export const TARGETS: Target[] = [
  // Context has no selectors, so it cannot tell one row alone.
  { id: 'live', operation: 'live', limit: 2, exempt: ['context-reducer'] },
  { id: 'burst', operation: 'burst', limit: 1.5 },
  ...growth('moreUpdates', ['burst', 'deleted']),
  ...growth('moreRows', SIZES.moreRows.operations),
]

/** A store's median against the baseline's or, given a larger size, its own at the normal one. */
export function ratio(
  speed: Speed,
  store: string,
  { operation, size }: Pick<Target, 'operation' | 'size'>,
): number | undefined {
  const own = speed[size ?? 'normal'].stores[store]?.ms[operation]
  const other = speed.normal.stores[size ? store : BASELINE]?.ms[operation]
  // Rounded here, so that no figure is shown as both equal to its limit and over it.
  return own && other && Number((own.median / other.median).toFixed(size ? 1 : 2))
}

export function misses(speed: Speed, store: string, target: Target): boolean {
  return !target.exempt?.includes(store) && (ratio(speed, store, target) ?? 0) > target.limit
}

/** What mounting and unmounting left behind. */
export function leaksFound({ heapGrowthKb, ...running }: Leaks): string[] {
  const left = Object.entries(running).filter(([, count]) => count > 0)
  return [...(heapGrowthKb > LIMITS.heapGrowthKb ? ['heap'] : []), ...left.map(([name]) => name)]
}
