import { afterAll, beforeAll, expect, test } from 'vitest'
import { serve } from '#scripts/browser/servers'
import { playStory, whenDocsShow } from './in-page'
import { createPagePool } from './page-pool'

/** A browser with one page, since only one tab of a browser has the focus. */
export interface StoryBrowser {
  goto: (url: string) => Promise<unknown>
  /** Runs a function in the page. Its arguments and its result travel as JSON. */
  evaluate: <Args extends unknown[]>(
    run: (...args: Args) => Promise<unknown>,
    ...args: Args
  ) => Promise<unknown>
  close: () => Promise<void>
}

/** Plays each story of the built site as a test. Without axe, which Chromium has run twice. */
export function testStories(ids: string[], launch: () => Promise<StoryBrowser>): void {
  const running = new Set<StoryBrowser>()
  let site: Awaited<ReturnType<typeof serve>>

  async function open(): Promise<StoryBrowser> {
    const browser = await launch()
    running.add(browser)
    await browser.goto(
      `${site.url}iframe.html?viewMode=docs&id=take-it-home--docs&globals=network:instant;a11y.manual:!true`,
    )
    await browser.evaluate(whenDocsShow)
    return browser
  }
  async function close(browser: StoryBrowser): Promise<void> {
    if (running.delete(browser)) await browser.close()
  }

  beforeAll(async () => {
    site = await serve('storybook-static')
  })
  afterAll(() => Promise.all([...[...running].map(close), site.close()]))

  // WebKit slows down with each story that a page has played.
  const withBrowser = createPagePool(open, close, 80)
  test.concurrent.each(ids)('%s', (id) =>
    withBrowser(async (browser) => {
      expect(await browser.evaluate(playStory, id, { axe: false })).toEqual([])
    }),
  )
}
