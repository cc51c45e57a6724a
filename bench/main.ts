import { parseArgs } from 'node:util'
import { oneOf, optionsOrExit, wholeNumber } from '#scripts/command-line/options'
import { benchEffects } from './effects/suite'
import { withSession } from './harness/session'
import { benchSite } from './site/suite'
import { STORES } from './stores/list'
import { printRowsRendered, printSpeed } from './stores/print'
import { measureWork } from './stores/renders-and-requests'
import { DEFAULT_ROUNDS, measureSpeed } from './stores/speed'
import { benchTests } from './tests/suite'

const SUITES = ['effects', 'site', 'tests', 'stores']
const USAGE = `npm run bench -- [--suite ${SUITES.join('|')}]… [--store ID]… [--rounds N]`

const { suites, stores, rounds } = optionsOrExit(USAGE, () => {
  const all = STORES.map(({ id }) => id)
  const { values } = parseArgs({
    options: {
      suite: { type: 'string', multiple: true },
      store: { type: 'string', multiple: true },
      rounds: { type: 'string', default: String(DEFAULT_ROUNDS) },
    },
  })
  const chosen = values.suite ?? (values.store ? ['stores'] : SUITES)
  return {
    suites: chosen.map((name) => oneOf('suite', name, SUITES)),
    stores: [...new Set(values.store ?? all)].map((id) => oneOf('store', id, all)),
    rounds: wholeNumber('rounds', values.rounds),
  }
})

if (suites.includes('effects')) await benchEffects(rounds)
if (suites.includes('site')) await benchSite(rounds)
if (suites.includes('tests')) await benchTests()

if (suites.includes('stores')) {
  await withSession(async (session) => {
    const work = await measureWork(session, stores)
    printSpeed(await measureSpeed(session, stores, rounds))
    printRowsRendered(work)
  })
}
