import { randomInt } from 'node:crypto'
import { readdirSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { startVitest } from 'vitest/node'
import { errorMessage } from '../src/lib/error-message'

const USAGE = 'npm run schedules -- [--runs N] [--seed N] [--store ID] [--replay SCHEDULE]'

function readOptions(): { runs: string; seed: string; store?: string; replay?: string } {
  const { values } = parseArgs({
    options: {
      runs: { type: 'string', default: '1000' },
      seed: { type: 'string', default: String(randomInt(1, 2 ** 31)) },
      store: { type: 'string' },
      replay: { type: 'string' },
    },
  })
  for (const name of ['runs', 'seed'] as const) {
    if (!/^[1-9]\d*$/.test(values[name])) throw new Error(`--${name} takes a whole number above 0.`)
  }
  const stores = readdirSync('src/stores').filter((name) => name !== 'shared')
  if (values.store !== undefined && !stores.includes(values.store)) {
    throw new Error(`--store takes one of ${stores.join(', ')}.`)
  }
  return values
}

let options
try {
  options = readOptions()
} catch (error) {
  console.error(`${errorMessage(error)}\nUsage: ${USAGE}`)
  process.exit(2)
}

const { runs, seed, store, replay = '' } = options
if (!replay) console.log(`${runs} schedules a store, from seed ${seed}`)
Object.assign(process.env, {
  VITE_SCHEDULE_RUNS: runs,
  VITE_SCHEDULE_SEED: seed,
  VITE_SCHEDULE_REPLAY: replay,
})

await startVitest('test', ['stories/state/schedules.test.tsx'], {
  run: true,
  reporters: ['verbose'],
  testNamePattern: `${store ? `^${store} ` : ''}holds under random schedules`,
})
