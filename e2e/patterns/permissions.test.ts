import { expect, test } from 'vitest'
import { withCatalog } from '../support/catalog'

const open = withCatalog()

// Counts the calls that could raise a prompt, and passes them on.
function countRequests() {
  window.positionRequests = 0
  for (const name of ['getCurrentPosition', 'watchPosition']) {
    const real = Geolocation.prototype[name]
    Geolocation.prototype[name] = function (...args) {
      window.positionRequests++
      return real.apply(this, args)
    }
  }
}

test('the card follows the browser’s real permission, and never asks by itself', async () => {
  const { page } = await open('iframe.html?id=effects-permissions--real-browser', countRequests)
  const card = () => page.getByRole('status').textContent()
  await expect.poll(card).toContain('Share your location')
  expect(await page.evaluate(() => window.positionRequests)).toBe(0)

  await page.context().setGeolocation({ latitude: 34.7, longitude: 135.5 })
  await page.context().grantPermissions(['geolocation'])
  await expect.poll(card).toContain('Osaka')

  await page.context().clearPermissions()
  await expect.poll(card).toContain('Share your location')

  // To grant nothing is to deny everything.
  await page.context().grantPermissions([])
  await expect.poll(card).toContain('Location is blocked')
})
