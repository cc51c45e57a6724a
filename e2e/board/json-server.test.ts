import { once } from 'node:events'
import { mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import jsonServer from 'json-server'
import { build } from 'vite'
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest'
import { launchBrowser, serve } from '#scripts/browser/servers'
import { alias } from '#scripts/source/alias'

const outDir = mkdtempSync(path.join(tmpdir(), 'board-app-'))
let browser, site

beforeAll(async () => {
  vi.stubEnv('NODE_ENV', 'production')
  await build({
    configFile: false,
    root: 'e2e/board/app',
    resolve: { alias },
    base: './',
    logLevel: 'error',
    build: { outDir, emptyOutDir: true },
  })
  ;[browser, site] = await Promise.all([launchBrowser(), serve(outDir)])
})

afterAll(async () => {
  await Promise.all([browser?.close(), site?.close()])
  rmSync(outDir, { recursive: true })
})

/** A stock json-server on another origin than the page, with no middleware of ours. */
async function startJsonServer() {
  const task = (id, owner, title) => ({ id, key: `k${id}`, owner, title, done: false, version: 1 })
  const router = jsonServer.router({
    tasks: [
      task(1, 'ada', 'Call the plumber'),
      task(2, 'lin', 'Order new toner'),
      task(3, 'ada', 'Book the dentist'),
      task(4, 'ada', 'Send the invoice'),
    ],
  })
  const server = jsonServer
    .create()
    .use(jsonServer.defaults({ logger: false }), router)
    .listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => void server.close())
  const saved = () =>
    router.db
      .getState()
      .tasks.filter(({ owner }) => owner === 'ada')
      .map(({ title, done }) => [title, done])
  return { url: `http://127.0.0.1:${server.address().port}`, saved }
}

const stores = readdirSync('src/stores').filter((name) => name !== 'shared')

test.each(stores)('the board on %s works against a real json-server', async (store) => {
  const server = await startJsonServer()
  const page = await browser.newPage()
  onTestFinished(() => page.close())
  const errors = []
  page.on('pageerror', (error) => errors.push(error))
  const press = (name) => page.getByRole('button', { name, exact: true }).click()
  const titles = () => expect.poll(() => page.getByRole('listitem').allTextContents())
  const quiet = () => expect.poll(() => page.getByRole('status').textContent()).toBe('')
  async function enter(name, text) {
    await page.getByRole('textbox', { name }).fill(text)
    await page.keyboard.press('Enter')
  }

  await page.goto(`${site.url}?${new URLSearchParams({ store, api: server.url })}`)
  await titles().toEqual(['Send the invoice', 'Book the dentist'])
  await press('Load more')
  await titles().toEqual(['Send the invoice', 'Book the dentist', 'Call the plumber'])

  await page.getByRole('checkbox', { name: 'Book the dentist' }).click()
  await press('Rename Call the plumber')
  await enter('Title', 'Call the roofer')
  await press('Delete Send the invoice')
  await expect.poll(server.saved).toEqual([
    ['Call the roofer', false],
    ['Book the dentist', true],
  ])

  // json-server gives this task the id of the one that was just deleted.
  await enter('New task', 'Tea & 50% cake')
  await page.getByRole('checkbox', { name: 'Tea & 50% cake' }).click()
  await expect.poll(() => server.saved().at(-1)).toEqual(['Tea & 50% cake', true])
  await quiet()
  await titles().toEqual(['Tea & 50% cake', 'Book the dentist', 'Call the roofer'])

  await page.getByRole('searchbox').fill('& 50%')
  await titles().toEqual(['Tea & 50% cake'])
  await page.getByRole('searchbox').fill('')
  await page.getByRole('combobox').selectOption('lin')
  await titles().toEqual(['Order new toner'])

  expect(await page.getByRole('alert').count()).toBe(0)
  expect(errors).toEqual([])
})
