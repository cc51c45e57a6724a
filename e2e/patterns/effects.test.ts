import { expect, test } from 'vitest'
import { withCatalog } from '../support/catalog'

const open = withCatalog()

test('the worker is bundled, draws under a sub-path, and ends when its job is cancelled', async () => {
  const { page } = await open('iframe.html?id=effects-web-workers--hands-on&args=detail:100')
  await page.getByRole('img', { name: 'Seahorses' }).waitFor()
  expect(page.workers()).toHaveLength(1)

  await page.goto(page.url().replace('hands-on', 'running'))
  await page.getByText('40%').waitFor()
  await page.getByRole('button', { name: 'Cancel' }).click()
  await expect.poll(() => page.workers()).toEqual([])
})

test('a lazy route’s code is fetched only when the route is visited', async () => {
  const { page } = await open('iframe.html?id=routing-react-router--signed-in')
  const chunks = () =>
    page.evaluate(
      () =>
        performance.getEntriesByType('resource').filter(({ name }) => /\/loans-/.test(name)).length,
    )
  await page.getByRole('heading', { name: 'Kokoro' }).waitFor()
  expect(await chunks()).toBe(0)
  await page.getByRole('link', { name: 'My loans' }).press('Enter')
  await page.locator('h2:focus', { hasText: 'My loans' }).waitFor()
  expect(await chunks()).toBe(1)
})
