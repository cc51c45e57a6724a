import { randomInt } from 'node:crypto'
import { parseArgs } from 'node:util'
import { startVitest } from 'vitest/node'
import { oneOf, optionsOrExit, wholeNumber } from '../command-line/options'
import { storeIds } from '../package/entries'

const USAGE = 'npm run schedules -- [--runs N] [--seed N] [--store ID] [--replay SCHEDULE]'

const { runs, seed, store, replay } = optionsOrExit(USAGE, () => {
  const { values } = parseArgs({
    options: {
      runs: { type: 'string', default: '1000' },
      seed: { type: 'string', default: String(randomInt(1, 2 ** 31)) },
      store: { type: 'string' },
      replay: { type: 'string', default: '' },
    },
  })
  return {
    runs: wholeNumber('runs', values.runs),
    seed: wholeNumber('seed', values.seed),
    store: values.store === undefined ? undefined : oneOf('store', values.store, storeIds()),
    replay: values.replay,
  }
})

if (!replay) console.log(`${runs} schedules a store, from seed ${seed}`)
Object.assign(process.env, {
  VITE_SCHEDULE_RUNS: String(runs),
  VITE_SCHEDULE_SEED: String(seed),
  VITE_SCHEDULE_REPLAY: replay,
})

await startVitest('test', ['stories/state/schedules.test.tsx'], {
  run: true,
  reporters: ['verbose'],
  testNamePattern: `${store ? `^${store} ` : ''}holds under random schedules`,
})
