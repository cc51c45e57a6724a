import { afterAll, beforeAll, expect, test } from 'vitest'
import { launchBrowser, serve } from '#scripts/browser/servers'
import { watchPage } from '../support/page-errors'
import { findSidewaysScroll, playStory } from '../support/in-page'
import { createPagePool } from '../support/page-pool'
import { storiesToPlay } from '../support/site-index'

// Their play functions assert these, which the browser reports all the same.
const EXPECTED_ERRORS = {
  'rendering-error-boundaries--not-caught': /No printer|mail server/,
}

let browser, site
beforeAll(async () => {
  ;[browser, site] = await Promise.all([launchBrowser(), serve('storybook-static')])
})
afterAll(() => Promise.all([browser?.close(), site?.close()]))

// `npm test` plays them wide, light and in development. This is the opposite in each.
const withPage = createPagePool(
  async () => {
    const page = await browser.newPage({
      viewport: { width: 360, height: 800 },
      reducedMotion: 'reduce',
    })
    const problems = watchPage(page, site.url)
    await page.goto(
      `${site.url}iframe.html?viewMode=docs&id=take-it-home--docs&globals=theme:dark;network:instant`,
    )
    await page.locator('.sbdocs-content h1').waitFor()
    return { page, problems }
  },
  ({ page }) => page.close(),
)

test('a story that is too wide is found', () =>
  withPage(async ({ page }) => {
    await page.evaluate(playStory, 'foundations--primitives')
    await page.evaluate(() => {
      const html = '<p style="width: 600px">Too wide</p>'
      document
        .querySelector('#storybook-root [data-rpc-theme]')
        .insertAdjacentHTML('beforeend', html)
    })
    expect((await page.evaluate(findSidewaysScroll)).join()).toMatch(/sideways, rtl.*sideways, ltr/)
  }))

test.concurrent.each(storiesToPlay())('%s', (id) =>
  withPage(async ({ page, problems }) => {
    const found = await page.evaluate(playStory, id)
    if (found.length === 0) found.push(...(await page.evaluate(findSidewaysScroll)))
    expect([
      ...found,
      ...problems.splice(0).filter((fault) => !EXPECTED_ERRORS[id]?.test(fault)),
    ]).toEqual([])
  }),
)
