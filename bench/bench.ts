import { parseArgs } from 'node:util'
import { oneOf, optionsOrExit, wholeNumber } from '../scripts/command'
import { STORES } from '../stories/state/support/stores'
import { printRowsRendered, printSpeed } from './print'
import { withSession } from './session'
import { DEFAULT_ROUNDS, measureSpeed } from './speed'
import { measureWork } from './work'

const { stores, rounds } = optionsOrExit('npm run bench -- [--store ID]… [--rounds N]', () => {
  const all = STORES.map(({ id }) => id)
  const { values } = parseArgs({
    options: {
      store: { type: 'string', multiple: true, default: all },
      rounds: { type: 'string', default: String(DEFAULT_ROUNDS) },
    },
  })
  return {
    stores: [...new Set(values.store)].map((id) => oneOf('store', id, all)),
    rounds: wholeNumber('rounds', values.rounds),
  }
})

await withSession(async (session) => {
  const work = await measureWork(session, stores)
  printSpeed(await measureSpeed(session, stores, rounds))
  printRowsRendered(work)
})
