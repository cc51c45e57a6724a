import { compare } from '../harness/comparison'
import { proveHarness } from '../harness/controls'
import { describeMachine } from '../harness/machine'
import { withSession, type Session } from '../harness/session'
import { startTracing, totalMs } from '../harness/trace'

async function run({ browser, open }: Session, rounds: number): Promise<void> {
  console.log(`${describeMachine()}, Chromium ${browser.version()}`)
  const page = await open()
  await proveHarness(browser, page)

  await compare(
    {
      title: 'The longest stall of the main thread while a fractal is drawn, ms',
      limit: 0.1,
      sides: {
        'With the worker': () => page.evaluate(() => window.effects.longestStall('worker')),
        Without: () => page.evaluate(() => window.effects.longestStall('main')),
      },
    },
    rounds,
  )

  await compare(
    {
      title: 'Handing 32 MB to a worker, ms',
      sides: {
        Transferred: () => page.evaluate(() => window.effects.sendBuffer('transfer')),
        Copied: () => page.evaluate(() => window.effects.sendBuffer('copy')),
      },
    },
    rounds,
  )

  async function scrollCost(posts: number): Promise<number> {
    await page.evaluate((count) => window.effects.openFeed(count), posts)
    const stopTracing = await startTracing(browser, page)
    const frames = await page.evaluate(() => window.effects.scrollFeed())
    const timesOf = await stopTracing()
    return totalMs(timesOf('scroll')) / frames
  }

  await compare(
    {
      title: 'Scrolling the virtualised feed, ms of script, layout and paint a frame',
      limit: 1.5,
      sides: { '10,000 posts': () => scrollCost(10_000), '1,000 posts': () => scrollCost(1000) },
    },
    rounds,
  )
}

export function benchEffects(rounds: number): Promise<void> {
  return withSession((session) => run(session, rounds), { root: 'bench/effects/page' })
}
