import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { withCatalog } from '../support/catalog'

const open = withCatalog()
const hasFocus = (locator) => locator.evaluate((element) => element.matches(':focus'))

/** How far a heading is from the top of the window, once every demo on the page has rendered. */
async function topAfterDemos(preview, anchor) {
  const heading = preview.locator(`#${anchor}`)
  await heading.waitFor()
  await expect.poll(() => preview.locator('.sb-story:not(:has([data-rpc-theme]))').count()).toBe(0)
  return heading.evaluate(async (element) => {
    await new Promise(requestAnimationFrame)
    await new Promise(requestAnimationFrame)
    return Math.round(element.getBoundingClientRect().top)
  })
}

test('from a story, the keyboard searches and lands on a section, also in a new tab', async () => {
  // A section with demos above it, and enough below it to reach the top of the window.
  const { pages } = JSON.parse(readFileSync('storybook-static/search-index.json', 'utf8'))
  const { sections } = pages.find(({ id }) => id === 'rendering-keys')
  const { heading, anchor } = sections[Math.floor(sections.length / 2)]

  const { page, preview } = await open(
    '?path=/story/composition-render-props--hands-on&globals=theme:dark',
  )
  await preview.getByLabel('Wi-Fi password').waitFor()
  await page.getByRole('button', { name: 'Search', exact: true }).click()
  const box = preview.getByRole('searchbox')
  await expect.poll(() => hasFocus(box)).toBe(true)

  await page.keyboard.type(`keys: ${heading}`)
  const hit = preview.getByRole('list', { name: 'Search results' }).getByRole('link').first()
  await expect.poll(() => hit.textContent()).toBe(`Keys › ${heading}`)
  await preview
    .getByRole('status')
    .getByText(/^\d+ results?$/)
    .waitFor()
  const href = await hit.evaluate((link) => link.href)
  await page.keyboard.press('ArrowDown')
  expect(await hasFocus(hit)).toBe(true)
  await page.keyboard.press('Enter')
  expect(await topAfterDemos(preview, anchor)).toBe(24)
  expect(await hasFocus(preview.locator(`#${anchor}`))).toBe(true)

  expect(page.url()).toContain(`rendering-keys--docs&globals=theme:dark#${anchor}`)

  await page.goBack()
  expect(await box.inputValue()).toBe(`keys: ${heading}`)
  await page.getByRole('button', { name: 'Search', exact: true }).click()
  await expect.poll(() => hasFocus(box)).toBe(true)

  const tab = await open(href)
  expect(await topAfterDemos(tab.preview, anchor)).toBe(24)
})

test('the index loads on first use, can be retried, and its hits pass axe at 360 px', async () => {
  const { page } = await open('iframe.html?viewMode=docs&id=welcome--docs&globals=theme:dark')
  await page.setViewportSize({ width: 360, height: 800 })
  await page.getByRole('searchbox').waitFor()
  const loaded = await page.evaluate(() => performance.getEntries().map(({ name }) => name))
  expect(loaded.filter((url) => /search-index|\/engine-/.test(url))).toEqual([])

  await page.route('**/search-index.json', (route) => route.abort())
  await page.getByRole('searchbox').fill('modal')
  await page.getByRole('alert').getByText('index could not be downloaded').waitFor()
  await page.unrouteAll()
  await page.getByRole('button', { name: 'Try again' }).click()
  await page
    .getByRole('list', { name: 'Search results' })
    .getByRole('link', { name: /^Dialog/ })
    .waitFor()

  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360)
  await page.addScriptTag({ path: 'node_modules/axe-core/axe.min.js' })
  for (const theme of ['dark', 'light']) {
    await page.evaluate(
      (theme) => window.__STORYBOOK_ADDONS_CHANNEL__.emit('updateGlobals', { globals: { theme } }),
      theme,
    )
    await page.locator(`html[data-rpc-theme=${theme}]`).waitFor()
    await page.getByRole('list', { name: 'Search results' }).waitFor()
    const { violations } = await page.evaluate(() => window.axe.run('[role=search]'))
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([])
  }
})
