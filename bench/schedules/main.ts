import { randomInt } from 'node:crypto'
import { availableParallelism } from 'node:os'
import { parseArgs } from 'node:util'
import { oneOf, optionsOrExit, wholeNumber } from '#scripts/command-line/options'
import { storeIds } from '#scripts/package/entries'
import { withSession, type Session } from '../harness/session'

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
const waiting = store ? [store] : storeIds()

async function checkWaitingStores({ open }: Session): Promise<void> {
  for (let id = waiting.shift(); id; id = waiting.shift()) {
    const page = await open(id)
    const start = performance.now()
    const options = { runs, seed, replay, additional: true }
    const failure = await page.evaluate((each) => window.runSchedules(each), options)
    const seconds = Math.round((performance.now() - start) / 1000)
    console.log(`${id}: ${failure ?? `passed in ${seconds} s`}`)
    if (failure) process.exitCode = 1
    await page.close()
  }
}

// In a production build, because React's development checks would take most of the time.
await withSession(
  // A page often waits for a timer, so a core can serve two.
  (session) =>
    Promise.all(
      Array.from({ length: availableParallelism() * 2 }, () => checkWaitingStores(session)),
    ),
  { root: 'bench/schedules/page' },
)
