import { execFileSync } from 'node:child_process'
import { launchBrowser } from '../e2e/servers'
import { compare } from './comparison'
import { BLANK, bytesToFirstStory, CATALOG, secondsToFirstStory } from './first-story'
import { describeMachine } from './speed'

export async function benchSite(rounds: number): Promise<void> {
  const browser = await launchBrowser()
  console.log(`${describeMachine()}, Chromium ${browser.version()}`)
  const sides = (measure: typeof bytesToFirstStory): Record<string, () => Promise<number>> => ({
    'The catalog': () => measure(browser, CATALOG),
    'A blank Storybook': () => measure(browser, BLANK),
  })
  await compare(
    {
      title: 'Gzipped kB to the first story',
      limit: 1.15,
      warmUp: false,
      sides: sides(bytesToFirstStory),
    },
    1,
  )
  await compare(
    {
      title: 'A cold start to the first story, s',
      limit: 1.5,
      warmUp: false,
      sides: sides(secondsToFirstStory),
    },
    Math.ceil(rounds / 3),
  )
  await browser.close()
}

function secondsToTest(config: string): Promise<number> {
  const start = performance.now()
  const args = [
    'node_modules/vitest/vitest.mjs',
    'run',
    '.stories.tsx',
    '--root',
    '.',
    '--config',
    config,
  ]
  execFileSync(process.execPath, args, { encoding: 'utf8', maxBuffer: 2 ** 26 })
  return Promise.resolve((performance.now() - start) / 1000)
}

export function benchTests(): Promise<void> {
  const sides = {
    'Our settings': () => secondsToTest('vitest.config.ts'),
    'The stock settings': () => secondsToTest('bench/stock.vitest.config.ts'),
  }
  return compare({ title: 'The story tests, s', limit: 0.5, warmUp: false, sides }, 1)
}
