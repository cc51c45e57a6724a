import { existsSync, readFileSync } from 'node:fs'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { TOPICS } from '../stories/welcome/topics'
import { launchBrowser, serve } from './servers'

if (!existsSync('storybook-static/index.json')) throw new Error('Run "npm run build" first.')
const { entries } = JSON.parse(readFileSync('storybook-static/index.json', 'utf8'))
const pages = Object.values(entries).filter(({ type }) => type === 'docs')
let context, browser, site

beforeAll(async () => {
  ;[browser, site] = await Promise.all([launchBrowser(), serve('storybook-static')])
  context = await browser.newContext({ viewport: { width: 360, height: 800 } })
})

afterAll(() => Promise.all([browser?.close(), site?.close()]))

// No story test renders a docs page, so nothing else would notice a broken one.
test.each(pages.map(({ id }) => id))('%s renders in the built site', async (id) => {
  const page = await context.newPage()
  onTestFinished(() => page.close())
  const faults = []
  page.on('pageerror', (error) => faults.push(error.message))
  page.on('console', (message) => {
    // Chromium logs the failed requests that the "Failed" stories are there to show.
    const expected = message.location().url.includes('/api/')
    if (message.type() === 'error' && !expected) faults.push(message.text())
  })

  await page.goto(`${site.url}iframe.html?viewMode=docs&id=${id}`)
  await page.locator('.sbdocs-content h1').waitFor()
  await expect.poll(() => page.locator('.sb-story:not(:has([data-rpc-theme]))').count()).toBe(0)

  const inIndex = TOPICS.find((topic) => `${topic.id}--docs` === id)?.apis ?? []
  const missing = (text) => inIndex.filter((api) => !text.includes(api))
  await expect.poll(() => page.locator('.sbdocs-content').textContent().then(missing)).toEqual([])

  const seen = await page.evaluate(() => ({
    links: Array.from(document.links, ({ href }) => /path=\/\w+\/([\w-]+)/.exec(href)?.[1]),
    emptyPropsTable: document.body.innerText.includes('has no controls'),
    scrollsSideways: document.documentElement.scrollWidth > innerWidth,
    tookFocus: document.activeElement !== document.body,
  }))
  expect({ ...seen, links: seen.links.filter((link) => link && !entries[link]), faults }).toEqual({
    links: [],
    emptyPropsTable: false,
    scrollsSideways: false,
    tookFocus: false,
    faults: [],
  })
})
