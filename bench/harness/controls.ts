import type { Browser, Page } from 'playwright'
import { spreadOf } from './spread'
import { startTracing, totalMs } from './trace'

const PLANTED_MS = 5
const REPEATS = 7

interface Controls {
  nothingMs: number
  plantedMs: number
}

/** Throws unless doing nothing measured about zero, and the planted work about what it was. */
export function checkControls({ nothingMs, plantedMs }: Controls): string {
  const result = `Doing nothing measured ${nothingMs} ms, and ${PLANTED_MS} ms of planted work ${plantedMs} ms.`
  // Scheduling the planted work costs a little too, so there is more room above than below.
  if (nothingMs < 0.25 && plantedMs > PLANTED_MS * 0.9 && plantedMs < PLANTED_MS * 1.3)
    return result
  throw new Error(`The harness cannot be trusted. ${result}`)
}

/** Measures two operations whose cost is known, the way that every other one is measured. */
export async function proveHarness(browser: Browser, page: Page): Promise<Controls> {
  const nothing: number[] = []
  const planted: number[] = []
  for (let repeat = 0; repeat < REPEATS; repeat++) {
    const stopTracing = await startTracing(browser, page)
    await page.evaluate((ms) => window.runControls(ms), PLANTED_MS)
    const timesOf = await stopTracing()
    nothing.push(totalMs(timesOf('nothing')))
    planted.push(totalMs(timesOf('planted')))
  }
  const controls = { nothingMs: spreadOf(nothing).median, plantedMs: spreadOf(planted).median }
  console.log(checkControls(controls))
  return controls
}
