import { afterAll, beforeAll, onTestFinished, test } from 'vitest'
import { TOPICS } from '../stories/welcome/topics'
import { watchPage } from './faults'
import { launchBrowser, serve } from './servers'
import { idsOf } from './site-index'

const ids = [...idsOf('docs'), ...idsOf('story')]
let context, browser, site

beforeAll(async () => {
  ;[browser, site] = await Promise.all([launchBrowser(), serve('storybook-static')])
  context = await browser.newContext({ viewport: { width: 360, height: 800 } })
})

afterAll(() => Promise.all([browser?.close(), site?.close()]))

// No story test renders a docs page, so nothing else would notice a broken one.
test.for(idsOf('docs'))('%s renders in the built site', async (id, { expect }) => {
  const page = await context.newPage()
  onTestFinished(() => page.close())
  const faults = watchPage(page, site.url)
  page.on('dialog', (dialog) => faults.push(`A ${dialog.type()} opened.`))

  await page.goto(`${site.url}iframe.html?viewMode=docs&id=${id}&globals=theme:dark;direction:rtl`)
  await page.locator('.sbdocs-content h1').waitFor()
  await expect.poll(() => page.locator('.sb-story:not(:has([data-rpc-theme]))').count()).toBe(0)

  const inIndex = TOPICS.find((topic) => `${topic.id}--docs` === id)?.apis ?? []
  const missing = (text) => inIndex.filter((api) => !text.includes(api))
  await expect.poll(() => page.locator('.sbdocs-content').textContent().then(missing)).toEqual([])

  const seen = await page.evaluate(() => ({
    links: Array.from(document.links, ({ href }) => /path=\/\w+\/([\w-]+)/.exec(href)?.[1]),
    background: getComputedStyle(document.querySelector('.sbdocs-wrapper')).backgroundColor,
    emptyPropsTable: document.body.innerText.includes('has no controls'),
    scrollsSideways: document.documentElement.scrollWidth > innerWidth,
    scrolled: scrollY > 0,
    tookFocus: document.activeElement !== document.body,
    openedDialog: document.querySelector(':modal') !== null,
  }))
  expect({
    ...seen,
    links: seen.links.filter((link) => link && !ids.includes(link)),
    faults,
  }).toEqual({
    links: [],
    background: 'rgb(20, 22, 27)',
    emptyPropsTable: false,
    scrollsSideways: false,
    scrolled: false,
    tookFocus: false,
    openedDialog: false,
    faults: [],
  })
})
