import type { Spread } from '../scorecard/speed-schema'

export function spreadOf(samples: number[]): Spread {
  const sorted = samples.toSorted((a, b) => a - b)
  function quantile(share: number): number {
    const place = (sorted.length - 1) * share
    const [below = NaN, above = below] = sorted.slice(Math.floor(place))
    return Number((below + (above - below) * (place % 1)).toPrecision(3))
  }
  return { low: quantile(0.25), median: quantile(0.5), high: quantile(0.75) }
}

export const withSpread = ({ low, median, high }: Spread): string => `${median} (${low}–${high})`
