import { expect, onTestFinished, test } from 'vitest'
import { launchBrowser, serve } from '#scripts/browser/servers'
import { withCatalog } from '../support/catalog'
import { playStory } from '../support/in-page'

const open = withCatalog()
const BOARD = 'state-zustand--hands-on&globals=network:instant'

const loaded = (root) => root.getByRole('checkbox', { name: 'Book the dentist' }).waitFor()

/** Makes a request that only the mocks can answer. */
async function expectMocks(root) {
  await root.getByRole('combobox', { name: 'Account' }).selectOption('lin')
  await expect
    .poll(() => root.getByRole('list', { name: 'Tasks' }).textContent())
    .toContain('toner')
}

test('the mocks survive going from a lone story to the whole catalog', async () => {
  const { page, preview } = await open(`iframe.html?id=${BOARD}`)
  await loaded(page)
  await page.goto(new URL(`index.html?path=/story/${BOARD}`, page.url()).href)
  await expectMocks(preview)
})

test('they survive a visitor who is asked about leaving, and stays', async () => {
  const { page } = await open(`iframe.html?id=${BOARD}`)
  await loaded(page)
  await page.evaluate(() => window.dispatchEvent(new Event('beforeunload')))
  await expectMocks(page)
})

test('they survive a hard reload', async () => {
  const { page, preview } = await open(`?path=/story/${BOARD}`)
  await loaded(preview)
  const session = await page.context().newCDPSession(page)
  await Promise.all([page.waitForEvent('load'), session.send('Page.reload', { ignoreCache: true })])
  await loaded(preview)
  await expectMocks(preview)
})

test('two tabs keep their own data, and one outlives the other', async () => {
  const { page, preview } = await open(`?path=/story/${BOARD}`)
  await loaded(preview)
  const second = await page.context().newPage()
  await second.goto(page.url())
  const other = second.frameLocator('#storybook-preview-iframe')
  await other.getByPlaceholder('Add a task').fill('Only in the second tab')
  await other.getByRole('button', { name: 'Add', exact: true }).click()
  await expectMocks(other)
  await second.close()

  await expectMocks(preview)
  await preview.getByRole('combobox', { name: 'Account' }).selectOption('ada')
  await loaded(preview)
  expect(await preview.getByText('Only in the second tab').count()).toBe(0)
})

test('they survive the browser stopping the idle worker', async () => {
  const { page, preview } = await open(`?path=/story/${BOARD}`)
  await loaded(preview)
  const session = await page.context().newCDPSession(page)
  await session.send('ServiceWorker.enable')
  await session.send('ServiceWorker.stopAllWorkers')
  await expectMocks(preview)
})

test('they survive switching stories in the middle of a play function', async () => {
  const { page, preview } = await open(
    '?path=/story/state-zustand--rollback&globals=pace:human;network:instant',
  )
  await page.getByRole('switch', { name: 'Show tests' }).click()
  for (const next of ['undo', 'reconnect', 'hands-on']) {
    await loaded(preview)
    await page.locator(`#state-zustand--${next}`).click()
  }
  await preview.getByText(/^Requests \(/).waitFor()
  await loaded(preview)
  await expectMocks(preview)
})

test('on an origin that is not secure, there is no worker and stories still play', async () => {
  const [browser, site] = await Promise.all([
    launchBrowser(['--host-resolver-rules=MAP catalog.test 127.0.0.1']),
    serve('storybook-static'),
  ])
  onTestFinished(() => Promise.all([browser.close(), site.close()]))
  const page = await browser.newPage()
  await page.goto(
    `${site.url.replace('127.0.0.1', 'catalog.test')}iframe.html?viewMode=docs&id=welcome--docs`,
  )
  await page.getByRole('searchbox').waitFor()
  expect(await page.evaluate(() => isSecureContext)).toBe(false)
  for (const id of [
    'state-zustand--lost-reply',
    'state-zustand--reconnect',
    'rendering-server-components--streams',
  ]) {
    expect(await page.evaluate(playStory, id)).toEqual([])
  }
})
