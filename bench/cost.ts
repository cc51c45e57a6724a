import { readFileSync } from 'node:fs'
import path from 'node:path'
import react from '@vitejs/plugin-react'
import { gzipSync } from 'fflate'
import { build } from 'vite'
import {
  BOARD_ENTRY,
  cutConcerns,
  isShared,
  ownFiles,
  storeEntries,
} from '../scripts/store-sources'
import type { Cost, Counts } from '../stories/state/scorecard/format'
import { librariesOf } from './libraries'
import { countLines } from './lines'

const ENTRY = '\0cost-entry'

/** The size of a production bundle of all that these files export. */
async function gzippedBytes(files: string[], leftOut: string[] = []): Promise<number> {
  const code = files.map((file) => `export * from ${JSON.stringify(path.resolve(file))}`).join('\n')
  const external = ['react', 'react-dom', ...leftOut]
  const result = await build({
    configFile: false,
    publicDir: false,
    logLevel: 'error',
    plugins: [
      react(),
      {
        name: 'cost-entry',
        resolveId: (id) => (id === ENTRY ? id : null),
        load: (id) => (id === ENTRY ? code : null),
      },
    ],
    build: {
      write: false,
      rolldownOptions: {
        input: ENTRY,
        preserveEntrySignatures: 'strict',
        external: (id) => external.some((name) => id === name || id.startsWith(`${name}/`)),
      },
    },
  })
  if (!('output' in result)) throw new Error('Vite returned no single bundle.')
  // Node's own gzip gives other sizes on other versions and processors.
  return gzipSync(Buffer.from(result.output[0].code), { level: 9 }).length
}

const sum = (numbers: number[]): number => numbers.reduce((a, b) => a + b, 0)
const linesIn = (files: string[]): number =>
  sum(files.map((file) => countLines(readFileSync(file, 'utf8'))))

async function costOf(entry: string, boardBytes: number): Promise<Cost> {
  const packages = librariesOf(entry)
  const whole = await gzippedBytes([BOARD_ENTRY, entry])
  const withoutLibrary = await gzippedBytes([BOARD_ENTRY, entry], Object.keys(packages))
  const files = ownFiles(entry)
  const concerns = Object.entries(cutConcerns(entry)).map(
    ([id, { files, supplied }]) =>
      [id, { lines: sum(files.map(({ code }) => countLines(code))), supplied }] as const,
  )

  return {
    packages,
    bytes: { library: whole - withoutLibrary, store: withoutLibrary - boardBytes },
    lines: {
      own: linesIn(files.filter((file) => !isShared(file))),
      shared: linesIn(files.filter(isShared)),
    },
    concerns: Object.fromEntries(concerns),
  }
}

export async function measureCost(stores: string[]): Promise<Counts['cost']> {
  const boardBytes = await gzippedBytes([BOARD_ENTRY])
  const cost: Counts['cost'] = {}
  for (const id of stores) {
    const entry = storeEntries()[id]
    if (!entry) throw new Error(`The store "${id}" has no folder of that name in src/stores.`)
    cost[id] = await costOf(entry, boardBytes)
  }
  return cost
}
