import type { Browser, Page } from 'playwright'
import { spreadOf } from '../harness/spread'
import { startTracing, totalMs, type Times } from '../harness/trace'
import type { Run, Timings } from '../scorecard/speed-schema'
import { heapKb } from './memory'
import { REPEATS, type Operation, type Size } from './plan'

interface Round {
  timesOf: (operation: Operation) => Times
  heap: number
}

async function runRound(browser: Browser, page: Page, size: Size): Promise<Round> {
  const devtools = await page.context().newCDPSession(page)
  await page.evaluate((next) => window.bench.prepare(next), size)
  const before = await heapKb(devtools)

  let heap = 0
  const stopTracing = await startTracing(browser, page)
  for (const operation of size.operations) {
    await page.evaluate((name) => window.bench.run(name), operation)
    if (operation === 'load') heap = (await heapKb(devtools)) - before
  }
  const timesOf = await stopTracing()

  await page.evaluate(() => window.bench.leave())
  await devtools.detach()
  return { timesOf, heap }
}

function summarise(rounds: Round[], { operations }: Size): Timings {
  const ms: Timings['ms'] = {}
  for (const operation of operations) {
    const repeats = REPEATS[operation] ?? 1
    ms[operation] = spreadOf(rounds.map(({ timesOf }) => totalMs(timesOf(operation)) / repeats))
  }
  return { ms, heapKb: spreadOf(rounds.map(({ heap }) => heap)) }
}

export interface Runner {
  id: string
  page: Page
}

/** Every round runs every store, in rotating order, so that drift affects them equally. */
export async function measureTimings(
  browser: Browser,
  runners: Runner[],
  size: Size,
  rounds: number,
): Promise<Run> {
  const candidates = runners.map((runner) => ({ ...runner, results: new Array<Round>() }))
  for (let round = 0; round < rounds; round++) {
    const first = round % candidates.length
    for (const { page, results } of [...candidates.slice(first), ...candidates.slice(0, first)]) {
      results.push(await runRound(browser, page, size))
      process.stdout.write('.')
    }
  }
  const summaries = candidates.map(({ id, results }) => [id, summarise(results, size)] as const)
  return { rounds, stores: Object.fromEntries(summaries) }
}

/** One round that is not measured, so that the code is compiled before the first that is. */
export async function warmUp(page: Page, size: Size): Promise<void> {
  await page.evaluate(async (next) => {
    window.bench.prepare(next)
    for (const operation of next.operations) await window.bench.run(operation)
    await window.bench.leave()
  }, size)
}
