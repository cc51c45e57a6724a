import { launchBrowser } from '#scripts/browser/servers'
import { compare } from '../harness/comparison'
import { describeMachine } from '../harness/machine'
import { BLANK, bytesToFirstStory, CATALOG, secondsToFirstStory } from './first-story'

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
