import { once } from 'node:events'
import { chmodSync, existsSync, readFileSync } from 'node:fs'
import { get } from 'node:http'
import { beforeAll, expect, inject, onTestFinished, test } from 'vitest'
import { launchBrowser } from '#scripts/browser/servers'
import { BIN, startCatalog } from './command'
import { createProject } from './project'

const app = createProject()
const command = (...args) => app.attempt(app.path(BIN), args)

beforeAll(() => app.run('npm', ['install', inject('tarball')]))

test('it serves a working catalog on 127.0.0.1, whose pages give their own install line', async () => {
  const url = await startCatalog(app)
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/)
  const browser = await launchBrowser()
  onTestFinished(() => browser.close())
  const page = await browser.newPage({ permissions: ['clipboard-read', 'clipboard-write'] })
  await page.goto(`${url}?path=/docs/rendering-suspense--docs`)
  const preview = page.frameLocator('#storybook-preview-iframe')
  await preview.getByText('Slack Water').first().waitFor()

  const item = preview.locator('figure', { hasText: 'r/promise-cache.json' })
  expect(await item.textContent()).toMatch(/0\.\d kB of script/)
  await item.getByRole('button', { name: 'Copy' }).click()
  await item.getByRole('button', { name: 'Copied' }).waitFor()
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    `npx shadcn add ${url}r/promise-cache.json`,
  )
})

test('it serves nothing outside its folder', async () => {
  const { hostname, port } = new URL(await startCatalog(app))
  // Not `fetch`, which would tidy the path before sending it.
  const status = async (path) =>
    (await once(get({ hostname, port, path }), 'response'))[0].resume().statusCode
  for (const path of [
    '/../package.json',
    '/%2e%2e/package.json',
    '/..%2fpackage.json',
    '/..\\package.json',
    '/assets/../../package.json',
    '/%',
    '/%00',
  ]) {
    expect(await status(path), path).toBe(404)
  }
  expect(await status('/index.json')).toBe(200)
})

test('a range that runs backwards does not end it', async () => {
  const url = await startCatalog(app)
  expect((await fetch(url, { headers: { Range: 'bytes=5-2' } })).status).toBe(200)
})

test('--host chooses the address, and --open hands the URL to the system', async () => {
  for (const opener of ['xdg-open', 'open']) {
    app.write(opener, '#!/bin/sh\necho "$1" > opened')
    chmodSync(app.path(opener), 0o755)
  }
  const url = await startCatalog(app, ['--host', 'localhost', '--open'], { PATH: app.folder })
  expect(url).toContain('//localhost:')
  await expect
    .poll(() => existsSync(app.path('opened')) && readFileSync(app.path('opened'), 'utf8'))
    .toBe(`${url}\n`)
})

test('a busy port gives one line', async () => {
  const { port } = new URL(await startCatalog(app))
  expect(await command('--port', port)).toEqual({
    code: 1,
    stdout: '',
    stderr: `react-pattern-catalog: Port ${port} is in use. Choose another with --port.\n`,
  })
})

test.each([
  [['--prot', '80'], "Unknown option '--prot'"],
  [['--port'], 'argument missing'],
  [['--port', '-1'], '--port'],
  [['--port', '65536'], 'from 0 to 65535'],
  [['--port', '80a'], 'not "80a"'],
  [['--host', ''], '--host takes'],
  [['serve'], "Unexpected argument 'serve'"],
])('%j gives one line', async (args, cause) => {
  const { code, stderr } = await command(...args)
  expect([code, stderr.trim().split('\n')]).toEqual([2, [expect.stringContaining(cause)]])
})

test('--help names every flag', async () => {
  expect((await command('--help')).stdout).toMatch(/--port[^]*--host[^]*--open[^]*--version/)
})
