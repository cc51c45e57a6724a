import { parseArgs } from 'node:util'
import { oneOf, optionsOrExit, wholeNumber } from '#scripts/command-line/options'
import { benchEffects } from './effects/suite'
import { withSession } from './harness/session'
import { benchSite } from './site/suite'
import { STORES } from './stores/list'
import { OPERATIONS, SIZE_NAMES, SIZES } from './stores/plan'
import { printCounts, printSpeed } from './stores/print'
import { printProfile } from './stores/profile'
import { measureWork } from './stores/renders-and-requests'
import { measureSpeed, STORE_ROUNDS } from './stores/speed'
import { benchTests } from './tests/suite'

const DEFAULT_ROUNDS = 9
const SUITES = ['effects', 'site', 'tests', 'stores']
const USAGE = `npm run bench -- [--suite ${SUITES.join('|')}]… [--store ID]… [--rounds N] [--full]
npm run bench -- --store ID --profile ${OPERATIONS.join('|')} [--size ${SIZE_NAMES.join('|')}]`

const { suites, stores, rounds, full, profile, size } = optionsOrExit(USAGE, () => {
  const all = STORES.map(({ id }) => id)
  const { values } = parseArgs({
    options: {
      suite: { type: 'string', multiple: true },
      store: { type: 'string', multiple: true },
      rounds: { type: 'string' },
      full: { type: 'boolean' },
      profile: { type: 'string' },
      size: { type: 'string', default: 'normal' },
    },
  })
  const chosen = values.suite ?? ((values.store ?? values.profile) ? ['stores'] : SUITES)
  return {
    suites: chosen.map((name) => oneOf('suite', name, SUITES)),
    stores: [...new Set(values.store ?? all)].map((id) => oneOf('store', id, all)),
    rounds: values.rounds === undefined ? undefined : wholeNumber('rounds', values.rounds),
    full: values.full ?? !values.store,
    profile:
      values.profile === undefined ? undefined : oneOf('profile', values.profile, OPERATIONS),
    size: oneOf('size', values.size, SIZE_NAMES),
  }
})

if (suites.includes('effects')) await benchEffects(rounds ?? DEFAULT_ROUNDS)
if (suites.includes('site')) await benchSite(rounds ?? DEFAULT_ROUNDS)
if (suites.includes('tests')) await benchTests()

if (profile) {
  await withSession(
    async (session) => {
      for (const store of stores)
        await printProfile(session, store, profile, SIZES[size], rounds ?? STORE_ROUNDS)
    },
    { minify: false },
  )
} else if (suites.includes('stores')) {
  await withSession(async (session) => {
    const work = await measureWork(session, stores)
    printSpeed(await measureSpeed(session, stores, { rounds: rounds ?? STORE_ROUNDS, full }))
    printCounts(work)
  })
}
