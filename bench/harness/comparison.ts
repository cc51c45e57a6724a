import { spreadOf, withSpread } from './spread'

interface Comparison {
  title: string
  /** The most that the first may be, as a multiple of the second. */
  limit?: number
  /** Whether to discard a first warm-up round. The default is true. */
  warmUp?: boolean
  /** What is measured, then its baseline. Each call gives one sample. */
  sides: Record<string, () => Promise<number>>
}

/** Samples two sides in turn, and prints the ratio of their medians. */
export async function compare(
  { title, limit, warmUp = true, sides }: Comparison,
  rounds: number,
): Promise<void> {
  const candidates = Object.entries(sides).map(([name, sample]) => ({
    name,
    sample,
    samples: new Array<number>(),
  }))
  for (let round = warmUp ? 0 : 1; round <= rounds; round++) {
    for (const { sample, samples } of round % 2 ? candidates : candidates.toReversed()) {
      const value = await sample()
      if (round > 0) samples.push(value)
    }
  }

  console.log(`\n${title}: median (quartiles)`)
  const [ours = NaN, theirs = NaN] = candidates.map(({ name, samples }) => {
    const spread = spreadOf(samples)
    console.log(`${name.padEnd(22)}${withSpread(spread)}`)
    return spread.median
  })
  const ratio = ours / theirs
  const verdict =
    limit === undefined ? '' : `, at most ${limit}×${ratio <= limit ? '' : ': MISSED'}`
  console.log(`${'Ratio'.padEnd(22)}${ratio.toPrecision(3)}×${verdict}`)
}
