import { mkdirSync, writeFileSync } from 'node:fs'
import type { Session } from '../harness/session'
import type { Operation, Size } from './plan'
import { warmUp } from './timings'

/** Prints where an operation spends its time, and saves the last round for Chrome's DevTools. */
export async function printProfile(
  { open }: Session,
  store: string,
  operation: Operation,
  size: Size,
  rounds: number,
): Promise<void> {
  const page = await open(store)
  const devtools = await page.context().newCDPSession(page)
  await devtools.send('Profiler.enable')
  await devtools.send('Profiler.setSamplingInterval', { interval: 200 })
  await warmUp(page, { ...size, operations: [...new Set(['load', operation] as const)] })

  const file = `test-results/${store}-${operation}.cpuprofile`
  mkdirSync('test-results', { recursive: true })
  const samples = new Map<string, number>()
  for (let round = 0; round < rounds; round++) {
    await page.evaluate((next) => window.bench.prepare(next), size)
    if (operation !== 'load') await page.evaluate(() => window.bench.run('load'))
    await devtools.send('Profiler.start')
    await page.evaluate((name) => window.bench.run(name), operation)
    const { profile } = await devtools.send('Profiler.stop')
    await page.evaluate(() => window.bench.leave())

    writeFileSync(file, JSON.stringify(profile))
    for (const { callFrame, hitCount = 0 } of profile.nodes) {
      const name = `${callFrame.functionName || '(anonymous)'}:${callFrame.lineNumber + 1}`
      if (!/^\((idle|program)\)/.test(name)) samples.set(name, (samples.get(name) ?? 0) + hitCount)
    }
  }
  await page.close()

  const total = [...samples.values()].reduce((a, b) => a + b, 0)
  console.log(`\nSelf time in "${operation}" on ${store}, the harness's checks included (${file})`)
  for (const [name, count] of [...samples].sort(([, a], [, b]) => b - a).slice(0, 25))
    console.log(`${((count / total) * 100).toFixed(1).padStart(5)}%  ${name}`)
}
