import { existsSync } from 'node:fs'
import path from 'node:path'
import puppeteer from 'puppeteer-core'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { serve } from '#scripts/browser/servers'
import { playStory } from '../support/in-page'
import { createPagePool } from '../support/page-pool'
import { storiesToPlay } from '../support/site-index'

const onPath = process.env.PATH.split(path.delimiter).flatMap((folder) =>
  ['firefox-esr', 'firefox'].map((name) => path.join(folder, name)),
)
const executablePath = process.env.FIREFOX_BIN ?? onPath.find(existsSync)
if (!executablePath) throw new Error('No Firefox found: install it, or set FIREFOX_BIN.')

const browsers = []
let site
beforeAll(async () => {
  site = await serve('storybook-static')
})
afterAll(() =>
  Promise.all([
    ...browsers.filter(({ connected }) => connected).map((browser) => browser.close()),
    site?.close(),
  ]),
)

// A browser for each page: Firefox gives the focus to one tab at a time.
const withPage = createPagePool(
  async () => {
    const browser = await puppeteer.launch({
      browser: 'firefox',
      executablePath,
      defaultViewport: { width: 1200, height: 900 },
    })
    browsers.push(browser)
    const page = await browser.newPage()
    await page.goto(
      `${site.url}iframe.html?viewMode=docs&id=take-it-home--docs&globals=network:instant;a11y.manual:!true`,
    )
    await page.waitForSelector('.sbdocs-content h1')
    return { browser, page }
  },
  ({ browser }) => browser.close(),
)

// Without axe, which has seen each of them twice in Chromium.
test.concurrent.each(storiesToPlay())('%s', (id) =>
  withPage(async ({ page }) => {
    expect(await page.evaluate(playStory, id, { axe: false })).toEqual([])
  }),
)
