import { readFileSync, writeFileSync } from 'node:fs'
import { parseArgs } from 'node:util'
import * as v from 'valibot'
import { optionsOrExit } from '#scripts/command-line/options'
import { errorMessage } from '#src/lib/error-message'
import { withSession } from '../harness/session'
import { measureCost } from '../stores/cost'
import { STORES } from '../stores/list'
import { printSpeed } from '../stores/print'
import { measureWork } from '../stores/renders-and-requests'
import { readScenarios, runScenarioStories } from '../stores/scenarios'
import { STORE_ROUNDS, measureSpeed } from '../stores/speed'
import { differences } from './differences'
import { documentsWith } from './documents'
import type { Counts } from './schema'
import { SpeedSchema, type Speed } from './speed-schema'

const USAGE = 'npm run scorecard -- [--untimed | --check] [--results FILE]'
const COUNTS = 'bench/scorecard/data/counts.json'
const SPEED = 'bench/scorecard/data/speed.json'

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
    version: 2,
    scenarios,
    cost,
    work: await withSession((session) => measureWork(session, stores)),
  }
}

const readJson = (file: string): unknown => JSON.parse(readFileSync(file, 'utf8'))
const savedSpeed = (): Speed => v.parse(SpeedSchema, readJson(SPEED))

function save(file: string, content: string | Counts | Speed): void {
  writeFileSync(
    file,
    typeof content === 'string' ? content : `${JSON.stringify(content, null, 2)}\n`,
  )
  console.log(`Wrote ${file}`)
}

async function check(counts: Counts): Promise<void> {
  const untimed = stores.find((id) => !(id in savedSpeed().normal.stores))
  if (untimed) throw new Error(`"${untimed}" has never been timed. Run "npm run scorecard".`)

  const stale = differences(readJson(COUNTS), counts)
  for (const { file, text } of await documentsWith({ counts, speed: savedSpeed() })) {
    if (text !== readFileSync(file, 'utf8')) stale.push(`${file}: the generated block differs`)
  }
  if (stale.length > 0) {
    throw new Error(
      `${stale.join('\n')}\nThe scorecard is stale. Run "npm run scorecard -- --untimed".`,
    )
  }
  console.log('The scorecard is up to date.')
}

async function regenerate(counts: Counts): Promise<void> {
  save(COUNTS, counts)
  if (!options.untimed) {
    const speed = await withSession((session) =>
      measureSpeed(session, stores, { rounds: STORE_ROUNDS, full: true }),
    )
    printSpeed(speed)
    save(SPEED, speed)
  }
  for (const { file, text } of await documentsWith({ counts, speed: savedSpeed() }))
    save(file, text)
}

try {
  await (options.check ? check : regenerate)(await count())
} catch (error) {
  console.error(errorMessage(error))
  process.exitCode = 1
}
