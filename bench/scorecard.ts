import { readFileSync, writeFileSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { optionsOrExit } from '../scripts/command'
import { errorMessage } from '../src/lib/error-message'
import type { Counts, Speed } from '../stories/state/scorecard/format'
import { STORES } from '../stories/state/support/stores'
import { measureCost } from './cost'
import { differences } from './differences'
import { printSpeed } from './print'
import { readScenarios, runScenarioStories } from './scenarios'
import { withSession } from './session'
import { DEFAULT_ROUNDS, measureSpeed } from './speed'
import { measureWork } from './work'

const USAGE = 'npm run scorecard -- [--untimed | --check] [--results FILE]'
const COUNTS = 'stories/state/scorecard/data/counts.json'
const SPEED = 'stories/state/scorecard/data/speed.json'

const { values: options } = optionsOrExit(USAGE, () =>
  parseArgs({
    options: {
      untimed: { type: 'boolean' },
      check: { type: 'boolean' },
      results: { type: 'string' },
    },
  }),
)
const stores = STORES.map(({ id }) => id)

async function count(): Promise<Counts> {
  const withTextbook = [...stores, 'textbook']
  const results = options.results
    ? readFileSync(options.results, 'utf8')
    : runScenarioStories(withTextbook)
  const scenarios = readScenarios(results, withTextbook)
  console.log('Bundling each store, and counting its lines, renders and requests')
  const cost = await measureCost(withTextbook)
  return {
    version: 1,
    scenarios,
    cost,
    work: await withSession((session) => measureWork(session, stores)),
  }
}

function save(file: string, data: Counts | Speed): void {
  writeFileSync(file, `${JSON.stringify(data, null, 2)}\n`)
  console.log(`Wrote ${file}`)
}

function check(counts: Counts): void {
  const stale = differences(JSON.parse(readFileSync(COUNTS, 'utf8')), counts)
  if (stale.length > 0) {
    throw new Error(
      `${stale.join('\n')}\nThe scorecard is stale. Run "npm run scorecard -- --untimed".`,
    )
  }
  console.log('The scorecard is up to date.')
}

try {
  const counts = await count()
  if (options.check) check(counts)
  else save(COUNTS, counts)

  if (!options.check && !options.untimed) {
    const speed = await withSession((session) => measureSpeed(session, stores, DEFAULT_ROUNDS))
    printSpeed(speed)
    save(SPEED, speed)
  }
} catch (error) {
  console.error(errorMessage(error))
  process.exitCode = 1
}
