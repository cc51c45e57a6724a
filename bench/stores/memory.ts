import type { CDPSession } from 'playwright'
import type { Session } from '../harness/session'
import type { Leaks } from '../scorecard/speed-schema'
import { MOUNTS } from './plan'

const SHORT_TIMER_MS = 1500

/** The JavaScript heap after garbage collection. It does not include the DOM. */
export async function heapKb(devtools: CDPSession): Promise<number> {
  // The second collects what only the DOM nodes freed by the first were holding.
  await devtools.send('HeapProfiler.collectGarbage')
  await devtools.send('HeapProfiler.collectGarbage')
  return (await devtools.send('Runtime.getHeapUsage')).usedSize / 1000
}

export async function measureLeaks({ open }: Session, store: string): Promise<Leaks> {
  const page = await open(store)
  const devtools = await page.context().newCDPSession(page)

  async function cycle(): Promise<Leaks> {
    const running = await page.evaluate((mounts) => window.bench.cycle(mounts), MOUNTS)
    // What a short timer holds is soon freed, and would make the figure depend on the machine's speed.
    if (running.timers > 0) await page.waitForTimeout(SHORT_TIMER_MS)
    const heap = await heapKb(devtools)
    const { jsEventListeners } = await devtools.send('Memory.getDOMCounters')
    return { ...running, heapGrowthKb: heap, listeners: jsEventListeners }
  }

  // Compiled code lives on the heap too, and takes some hundreds of mounts to stop growing.
  for (let warmUp = 0; warmUp < 3; warmUp++) await cycle()
  const before = await cycle()
  const after = await cycle()
  await page.close()
  return {
    ...after,
    heapGrowthKb: Math.round(after.heapGrowthKb - before.heapGrowthKb),
    listeners: after.listeners - before.listeners,
  }
}
