import { version as react } from 'react'
import { describeMachine } from '../harness/machine'
import type { Session } from '../harness/session'
import { MOUNTS, WARM_UPS, type Speed } from '../scorecard/schema'
import { BASELINE, leaksFound } from '../scorecard/targets'
import { librariesOf } from './libraries'
import { measureLeaks } from './memory'
import { measureTimings, type Runner } from './timings'

export const DEFAULT_ROUNDS = 9

async function measureAllLeaks(session: Session, stores: string[]): Promise<Speed['leaks']> {
  process.stdout.write(`${MOUNTS} mounts and unmounts `)
  const caught = leaksFound(await measureLeaks(session, 'leaky'))
  if (caught.length < 4)
    throw new Error(`Of four planted leaks, only these were found: ${caught.join()}`)

  const leaks: Speed['leaks'] = {}
  for (const id of stores) {
    leaks[id] = await measureLeaks(session, id)
    process.stdout.write('.')
  }
  process.stdout.write('\n')
  return leaks
}

/** All that depends on timing. The larger size is slow, and gets a third of the rounds. */
export async function measureSpeed(
  session: Session,
  stores: string[],
  rounds: number,
): Promise<Speed> {
  const { browser, open } = session
  const libraries = stores.flatMap((id) =>
    Object.entries(librariesOf(`src/stores/${id}/index.tsx`)),
  )
  const leaks = await measureAllLeaks(session, stores)

  const runners: Runner[] = []
  for (const id of [BASELINE, ...stores]) runners.push({ id, page: await open(id) })
  await measureTimings(browser, runners, { rows: 1000, rounds: WARM_UPS }, 'warm-up')
  const small = await measureTimings(browser, runners, { rows: 1000, rounds })
  const large = await measureTimings(browser, runners, {
    rows: 10_000,
    rounds: Math.ceil(rounds / 3),
  })

  return {
    version: 2,
    date: new Date().toISOString().slice(0, 10),
    machine: describeMachine(),
    browser: `Chromium ${browser.version()}`,
    versions: { react, ...Object.fromEntries(libraries) },
    small,
    large,
    leaks,
  }
}
