import type { Browser, FrameLocator, Page } from 'playwright'
import { afterAll, beforeAll, onTestFinished } from 'vitest'
import { launchBrowser, serve } from '#scripts/browser/servers'

type Open = (
  path: string,
  initScript?: () => void,
) => Promise<{ page: Page; preview: FrameLocator }>

/** Serves the built catalog for the tests of a file. Each page that they open is a new visitor. */
export function withCatalog(): Open {
  let browser: Browser
  let site: Awaited<ReturnType<typeof serve>>
  beforeAll(async () => {
    ;[browser, site] = await Promise.all([launchBrowser(), serve('storybook-static')])
  })
  afterAll(() => Promise.all([browser.close(), site.close()]))

  return async (path, initScript) => {
    const context = await browser.newContext({ viewport: { width: 1440, height: 900 } })
    onTestFinished(() => context.close())
    const page = await context.newPage()
    if (initScript) await page.addInitScript(initScript)
    await page.goto(new URL(path, site.url).href)
    return { page, preview: page.frameLocator('#storybook-preview-iframe') }
  }
}

/** Opens stories that have no play function, each with the focus at the top of the page. */
export function withStories(): (id: string, args?: string) => Promise<Page> {
  const open = withCatalog()
  return async (id, args = '') => {
    const { page } = await open(`iframe.html?id=${id}&args=${args}&globals=network:instant`)
    await page.waitForFunction("window.__STORYBOOK_PREVIEW__?.currentRender?.phase === 'finished'")
    return page
  }
}
