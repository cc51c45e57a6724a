import { version as react } from 'react'
import { proveHarness } from '../harness/controls'
import { describeMachine } from '../harness/machine'
import type { Session } from '../harness/session'
import type { Run, Speed } from '../scorecard/speed-schema'
import { librariesOf } from './libraries'
import { measureLeaks } from './memory'
import { SIZES, type SizeName } from './plan'
import { BASELINE, leaksFound } from './targets'
import { measureTimings, warmUp, type Runner } from './timings'

export const STORE_ROUNDS = 6
const NOT_RUN: Run = { rounds: 0, stores: {} }

async function withProgress<T>(title: string, run: () => Promise<T>): Promise<T> {
  const start = performance.now()
  process.stdout.write(`${title} `)
  const result = await run()
  console.log(` ${Math.round((performance.now() - start) / 1000)} s`)
  return result
}

/** Nothing here is timed, so the stores can run side by side. */
async function measureAllLeaks(session: Session, stores: string[]): Promise<Speed['leaks']> {
  const [planted, leaks] = await Promise.all([
    measureLeaks(session, 'leaky'),
    Promise.all(stores.map(async (id) => [id, await measureLeaks(session, id)] as const)),
  ])
  const caught = leaksFound(planted)
  if (caught.length < 4)
    throw new Error(`Of four planted leaks, only these were found: ${caught.join()}`)
  return Object.fromEntries(leaks)
}

interface SpeedOptions {
  /** At the normal size. The others are slow, and get a third as many. */
  rounds: number
  /** Whether to include ten times the rows, visible rows and the leak check. */
  full: boolean
}

export async function measureSpeed(
  session: Session,
  stores: string[],
  { rounds, full }: SpeedOptions,
): Promise<Speed> {
  const { browser, open } = session
  const libraries = stores.flatMap((id) =>
    Object.entries(librariesOf(`src/stores/${id}/index.tsx`)),
  )

  const baseline: Runner = { id: BASELINE, page: await open(BASELINE) }
  const controls = await proveHarness(browser, baseline.page)
  const runners = [baseline]
  for (const id of stores) runners.push({ id, page: await open(id) })
  await withProgress('warm-up', () =>
    Promise.all(runners.map(({ page }) => warmUp(page, SIZES.normal))),
  )

  const fewer = Math.ceil(rounds / 3)
  const time = (size: SizeName, count: number, who = runners): Promise<Run> =>
    withProgress(size, () => measureTimings(browser, who, SIZES[size], count))

  return {
    version: 3,
    date: new Date().toISOString().slice(0, 10),
    machine: describeMachine(),
    browser: `Chromium ${browser.version()}`,
    versions: { react, ...Object.fromEntries(libraries) },
    controls,
    normal: await time('normal', rounds),
    moreUpdates: await time('moreUpdates', fewer),
    moreRows: full ? await time('moreRows', fewer) : NOT_RUN,
    visible: full ? await time('visible', fewer, [baseline]) : NOT_RUN,
    leaks: full ? await withProgress('leaks', () => measureAllLeaks(session, stores)) : {},
  }
}
