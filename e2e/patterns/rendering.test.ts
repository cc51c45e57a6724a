import { expect, test } from 'vitest'
import { withCatalog } from '../support/catalog'

const open = withCatalog()
const TOUR = /\/tour-dates-[\w-]+\.js/

test('the lazy chunk is separate, and is asked for again after it really failed', async () => {
  const { page } = await open('iframe.html?id=rendering-suspense--hands-on&globals=network:instant')
  const button = page.getByRole('button', { name: 'Tour dates' })
  await button.waitFor()
  const loaded = await page.evaluate(() =>
    performance.getEntriesByType('resource').map(({ name }) => name),
  )
  expect(loaded.filter((url) => TOUR.test(url))).toEqual([])

  await page.context().route(TOUR, (route) => route.abort())
  await button.click()
  await expect
    .poll(() => page.getByRole('alert').textContent())
    .toContain('dynamically imported module')
  await page.context().unroute(TOUR)
  await page.getByRole('button', { name: 'Try again' }).click()
  await page.getByText('Lantern Hall').waitFor()
})

test('no script of the page holds the server components’ code', async () => {
  async function scriptsOf(path, text) {
    const { page } = await open(path)
    await page.getByText(text).first().waitFor()
    return page.evaluate(async () => {
      const urls = performance.getEntriesByType('resource').map(({ name }) => name)
      const scripts = urls.filter((url) => url.endsWith('.js'))
      return (await Promise.all(scripts.map(async (url) => (await fetch(url)).text()))).join()
    })
  }
  const SERVER_ONLY = 'kitchen-db.server-only'
  const story = await scriptsOf('iframe.html?id=rendering-server-components--hands-on', '4 eggs')
  expect([story.includes('One more'), story.includes(SERVER_ONLY)]).toEqual([true, false])
  // The docs page prints the file, which shows that the search would find it.
  const docs = await scriptsOf(
    'iframe.html?viewMode=docs&id=rendering-server-components--docs',
    '4 eggs',
  )
  expect(docs.includes(SERVER_ONLY)).toBe(true)
})
