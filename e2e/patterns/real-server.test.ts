import { once } from 'node:events'
import { createServer } from 'node:http'
import { build } from 'vite'
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest'
import { launchBrowser } from '#scripts/browser/servers'
import { alias } from '#scripts/source/alias'

// MSW hides the browser's cache, redirects and cookies, so these tests have real servers.

const PAGE = '<!doctype html><body><script type="module" src="/main.js"></script>'
const HTML = { 'Content-Type': 'text/html' }
let browser, script

beforeAll(async () => {
  vi.stubEnv('NODE_ENV', 'production')
  const { output } = await build({
    configFile: false,
    publicDir: false,
    resolve: { alias },
    logLevel: 'error',
    build: { write: false, minify: false, rolldownOptions: { input: 'e2e/patterns/app/main.tsx' } },
  })
  script = output[0].code
  browser = await launchBrowser()
})
afterAll(() => browser?.close())

/** Serves the app at `/`, and gives other requests to `respond`: `[status, body, headers]` or nothing. */
async function serve(respond) {
  const server = createServer(async (request, response) => {
    const { url, headers } = request
    const send = (status, body, own) => response.writeHead(status, own).end(body)
    if (url === '/main.js') return send(200, script, { 'Content-Type': 'text/javascript' })
    if (url === '/favicon.ico') return send(204)
    if (url === '/login' || headers.accept.startsWith('text/html'))
      return send(200, PAGE, { ...HTML, 'Cache-Control': 'max-age=60' })
    const answer = await respond(request)
    if (!answer) return request.socket.destroy()
    const [status, json, own] = answer
    send(status, JSON.stringify(json), { 'Content-Type': 'application/json', ...own })
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close().closeAllConnections())
  return `http://127.0.0.1:${server.address().port}`
}

async function open(origin, params) {
  const page = await browser.newPage()
  onTestFinished(() => page.close())
  await page.goto(`${origin}/?${new URLSearchParams(params)}`)
  return { page, shown: () => page.locator('body').innerText() }
}

test('a poll sees a change behind the HTTP cache, and pauses while really offline', async () => {
  let text = 'old'
  const origin = await serve(() => [200, text, { 'Last-Modified': new Date(0).toUTCString() }])
  const { page, shown } = await open(origin, { view: 'poll', url: '/file' })
  await expect.poll(shown).toBe('polling old')
  text = 'new'
  await expect.poll(shown).toBe('polling new')
  await page.context().setOffline(true)
  await expect.poll(shown).toBe('paused new')
  text = 'newer'
  await page.context().setOffline(false)
  await expect.poll(shown).toBe('polling newer')
})

test('going Back shows the page and fresh data, where one URL serves both', async () => {
  let text = 'old'
  const origin = await serve(() => [200, text, { 'Cache-Control': 'max-age=60' }])
  const { page, shown } = await open(origin, { view: 'fetch' })
  await expect.poll(shown).toBe('old')
  await page.goto(`${origin}/elsewhere`)
  text = 'new'
  await page.goBack()
  await expect.poll(shown).toBe('new')
})

test('an order and a delete that are redirected to a login page fail, and say so', async () => {
  const origin = await serve(() => [302, '', { Location: '/login' }])
  const { page, shown } = await open(origin, { view: 'cart', url: '/orders' })
  await page.getByRole('button', { name: 'Place order' }).click()
  await expect.poll(shown).toContain('redirected the request to /login')
  const removal = page.evaluate(() => window.createTaskApi({ baseUrl: '/api' }).remove(7))
  await expect(removal).rejects.toThrow('redirected the request to /login')
})

test('an order that the browser resends by itself is not called refused', async () => {
  let orders = 0
  const origin = await serve(() => (orders++ === 0 ? undefined : [409, { message: 'Key in use' }]))
  const { page, shown } = await open(origin, { view: 'cart', url: '/orders' })
  await page.getByRole('button', { name: 'Place order' }).click()
  await expect.poll(shown).toContain('may have gone through')
  expect(await shown()).toContain('HTTP 409')
})

test('a cookie goes to another origin when asked, and a new one shows on coming back', async () => {
  const origin = await serve(() => [404])
  const cors = { 'Access-Control-Allow-Origin': origin, 'Access-Control-Allow-Credentials': 'true' }
  const url = await serve(({ url: path, headers }) => {
    const name = headers.cookie?.replace('user=', '')
    if (!name) return [401, {}, cors]
    return [200, path === '/session' ? { id: name, name, email: '', roles: [] } : name, cors]
  })
  const { page, shown } = await open(origin, {})
  const signIn = (value) => page.context().addCookies([{ name: 'user', value, url }])
  await signIn('Noor')
  for (const [params, expected] of [
    [{ view: 'fetch' }, 'HTTP 401'],
    [{ view: 'fetch', cookies: '' }, 'Noor'],
    [{ view: 'poll', cookies: '' }, 'Noor'],
    [{ view: 'auth', cookies: '' }, 'Noor'],
  ]) {
    await page.goto(`${origin}/?${new URLSearchParams({ url, ...params })}`)
    await expect.poll(shown).toContain(expected)
  }
  await signIn('Ines')
  await page.evaluate(() => window.dispatchEvent(new Event('focus')))
  await expect.poll(shown).toBe('Ines')
})

test('twenty long error reports all arrive, though they exceed the keepalive quota', async () => {
  let reports = 0
  const origin = await serve(() => (reports++, [204]))
  const { page } = await open(origin, {})
  await page.evaluate(() => {
    const report = window.createErrorReporter({ url: '/errors' })
    const stack = 'at Row\n'.repeat(300)
    for (let row = 0; row < 20; row++)
      report({ message: `Row ${row}`, stack }, { componentStack: stack })
  })
  await expect.poll(() => reports).toBe(20)
})
