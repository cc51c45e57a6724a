import type { Browser, Page } from 'playwright'
import { spreadOf } from '../harness/spread'
import { startTracing, type Times } from '../harness/trace'
import { TOGGLES, type Operation, type Speed, type Timings } from '../scorecard/schema'
import { heapKb } from './memory'

interface Round {
  times: Map<string, Times>
  heap: number
}

async function runRound(browser: Browser, page: Page, rows: number): Promise<Round> {
  const devtools = await page.context().newCDPSession(page)
  await page.evaluate((count) => window.bench.prepare(count), rows)
  const before = await heapKb(devtools)

  const stopTracing = await startTracing(browser, page)
  await page.evaluate(() => window.bench.load())
  const heap = (await heapKb(devtools)) - before
  await page.evaluate(() => window.bench.use())
  const times = await stopTracing()

  await page.evaluate(() => window.bench.leave())
  await devtools.detach()
  return { times, heap }
}

function summarise(rounds: Round[]): Timings {
  function timing(operation: Operation, repeats = 1): Timings[Operation] {
    const samples = rounds.map(({ times }) => {
      const sample = times.get(operation)
      if (!sample) throw new Error(`The trace has no marks for "${operation}".`)
      return sample
    })
    return {
      scriptMs: spreadOf(samples.map(({ scriptMs }) => scriptMs / repeats)),
      layoutAndPaintMs: spreadOf(samples.map(({ layoutAndPaintMs }) => layoutAndPaintMs / repeats)),
    }
  }
  return {
    load: timing('load'),
    toggle: timing('toggle', TOGGLES),
    filter: timing('filter'),
    burst: timing('burst'),
    heapKb: spreadOf(rounds.map(({ heap }) => heap)),
  }
}

export interface Runner {
  id: string
  page: Page
}

export type Plan = Omit<Speed['small'], 'stores'>

/** Every round runs every store, in rotating order, so that drift affects them equally. */
export async function measureTimings(
  browser: Browser,
  runners: Runner[],
  plan: Plan,
  label = 'round',
): Promise<Speed['small']> {
  const candidates = runners.map((runner) => ({ ...runner, results: new Array<Round>() }))
  for (let round = 0; round < plan.rounds; round++) {
    process.stdout.write(`${plan.rows} rows, ${label} ${round + 1} of ${plan.rounds} `)
    const first = round % candidates.length
    for (const { page, results } of [...candidates.slice(first), ...candidates.slice(0, first)]) {
      results.push(await runRound(browser, page, plan.rows))
      process.stdout.write('.')
    }
    process.stdout.write('\n')
  }
  const summaries = candidates.map(({ id, results }) => [id, summarise(results)] as const)
  return { ...plan, stores: Object.fromEntries(summaries) }
}
