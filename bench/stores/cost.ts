import { gzippedBytes } from '#scripts/package/bundle-size'
import type { Cost, Counts } from '../scorecard/schema'
import { librariesOf } from './libraries'
import { countLines, linesOf } from './lines'
import { BOARD_ENTRY, codeByConcern, storeEntries } from './sources'

const sum = (numbers: number[]): number => numbers.reduce((a, b) => a + b, 0)

async function costOf(id: string, entry: string, boardBytes: number): Promise<Cost> {
  const packages = librariesOf(entry)
  const whole = await gzippedBytes([BOARD_ENTRY, entry])
  const withoutLibrary = await gzippedBytes([BOARD_ENTRY, entry], Object.keys(packages))
  const concerns = Object.entries(codeByConcern(id, entry)).map(
    ([concern, { files, supplied }]) =>
      [concern, { lines: sum(files.map(({ code }) => countLines(code))), supplied }] as const,
  )

  return {
    packages,
    bytes: { library: whole - withoutLibrary, store: withoutLibrary - boardBytes },
    lines: linesOf(entry),
    concerns: Object.fromEntries(concerns),
  }
}

export async function measureCost(stores: string[]): Promise<Counts['cost']> {
  const boardBytes = await gzippedBytes([BOARD_ENTRY])
  const cost: Counts['cost'] = {}
  for (const id of stores) {
    const entry = storeEntries()[id]
    if (!entry) throw new Error(`The store "${id}" has no folder of that name in src/stores.`)
    cost[id] = await costOf(id, entry, boardBytes)
  }
  return cost
}
