import { readFileSync } from 'node:fs'
import { afterAll, beforeAll, test } from 'vitest'
import { launchBrowser, serve } from '#scripts/browser/servers'
import { watchPage } from '../support/page-errors'
import { findInvisibleStates } from '../support/in-page'
import { idsOf } from '../support/site-index'

const ids = [...idsOf('docs'), ...idsOf('story')]
const searchIndex = JSON.parse(readFileSync('storybook-static/search-index.json', 'utf8'))
let context, browser, site

beforeAll(async () => {
  ;[browser, site] = await Promise.all([launchBrowser(), serve('storybook-static')])
  context = await browser.newContext({ viewport: { width: 360, height: 800 } })
})

afterAll(() => Promise.all([browser?.close(), site?.close()]))

async function axeViolations(page) {
  await page.addScriptTag({ path: 'node_modules/axe-core/axe.min.js' })
  // The demos and the code's colours have been checked as stories. axe is slow even to pass over code.
  await page.evaluate(() => {
    for (const pre of document.querySelectorAll('figure pre')) pre.replaceChildren()
  })
  const { violations } = await page.evaluate(() =>
    window.axe.run(
      { include: ['#storybook-docs'], exclude: ['.sb-story'] },
      { runOnly: ['wcag2a', 'wcag2aa', 'wcag21aa', 'wcag22aa'], resultTypes: ['violations'] },
    ),
  )
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)
}

// No story test renders a docs page, so nothing else would notice a broken one.
test.concurrent.for(idsOf('docs'))(
  '%s renders in the built site',
  async (id, { expect, onTestFinished }) => {
    const page = await context.newPage()
    onTestFinished(() => page.close())
    const problems = watchPage(page, site.url)
    page.on('dialog', (dialog) => problems.push(`A ${dialog.type()} opened.`))

    await page.goto(
      `${site.url}iframe.html?viewMode=docs&id=${id}&globals=theme:dark;direction:rtl`,
    )
    await page.locator('.sbdocs-content h1').waitFor()
    await expect.poll(() => page.locator('.sb-story:not(:has([data-rpc-theme]))').count()).toBe(0)

    // A search hit links to each of these.
    const { sections } = searchIndex.pages.find((each) => `${each.id}--docs` === id)
    const anchors = sections.map(({ anchor }) => anchor).filter(Boolean)
    expect(
      await page.evaluate((all) => all.filter((each) => !document.getElementById(each)), anchors),
    ).toEqual([])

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
      problems,
    }).toEqual({
      links: [],
      background: 'rgb(20, 22, 27)',
      emptyPropsTable: false,
      scrollsSideways: false,
      scrolled: false,
      tookFocus: false,
      openedDialog: false,
      problems: [],
    })

    expect(await axeViolations(page)).toEqual([])

    await page.emulateMedia({ forcedColors: 'active' })
    expect(await page.evaluate(findInvisibleStates)).toEqual([])
  },
)

// Between them, these have every block that a page is made of.
test.concurrent.for([
  'welcome',
  'take-it-home',
  'state-scorecard',
  'composition-portals-tooltip',
  'effects-polling',
])('%s passes axe in light too', async (id, { expect, onTestFinished }) => {
  const page = await context.newPage()
  onTestFinished(() => page.close())
  await page.goto(`${site.url}iframe.html?viewMode=docs&id=${id}--docs&globals=theme:light`)
  await page.locator('.sbdocs-content h1').waitFor()
  expect(await axeViolations(page)).toEqual([])
})

test('a state that only a background shows is found invisible in forced colours', async ({
  expect,
  onTestFinished,
}) => {
  const page = await browser.newPage()
  onTestFinished(() => page.close())
  await page.setContent(
    '<style>[aria-current] { background: gold }</style><p class="sb-story"><a aria-current="page">Loans</a>',
  )
  expect(await page.evaluate(findInvisibleStates)).toEqual([])
  await page.emulateMedia({ forcedColors: 'active' })
  expect(await page.evaluate(findInvisibleStates)).toHaveLength(1)
})

test('long code unfolds and copies whole, and the contents lead to a section', async ({
  onTestFinished,
  expect,
}) => {
  const page = await browser.newPage({
    viewport: { width: 1500, height: 800 },
    permissions: ['clipboard-read', 'clipboard-write'],
  })
  onTestFinished(() => page.close())
  await page.goto(`${site.url}?path=/docs/effects-polling--docs`)
  const docs = page.frameLocator('#storybook-preview-iframe')
  const file = 'src/patterns/use-polling/use-polling.ts'
  const figure = docs.getByRole('figure').filter({ hasText: file }).first()
  const isCut = () =>
    figure.locator('pre').evaluate((pre) => pre.offsetHeight > pre.parentElement.offsetHeight)

  await figure.getByRole('button', { name: 'Copy' }).click()
  await figure.getByRole('button', { name: 'Copied' }).waitFor()
  const copied = await page.evaluate(() => navigator.clipboard.readText())
  expect(readFileSync(file, 'utf8')).toContain(copied)
  expect(await isCut()).toBe(true)
  await figure.getByRole('button', { name: `Show all ${copied.split('\n').length} lines` }).click()
  expect(await isCut()).toBe(false)

  await docs.getByRole('navigation').getByRole('link', { name: 'Take it home' }).click()
  const heading = docs.getByRole('heading', { name: 'Take it home' })
  await expect
    .poll(() => heading.evaluate((h2) => h2.getBoundingClientRect().bottom < innerHeight))
    .toBe(true)
})
