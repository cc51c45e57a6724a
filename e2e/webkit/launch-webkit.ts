import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:net'
import { vi } from 'vitest'
import type { StoryBrowser } from '../support/test-stories'

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const address = server.address()
  await once(server.close(), 'close')
  if (!address || typeof address === 'string') throw new Error('No free port was found.')
  return address.port
}

/** Sends one command of https://www.w3.org/TR/webdriver2/. */
async function command<Value>(method: string, url: string, body?: object): Promise<Value> {
  const response = await fetch(url, { method, body: JSON.stringify(body) })
  const { value } = (await response.json()) as { value: Value }
  if (!response.ok) throw new Error(`WebKitWebDriver answered ${JSON.stringify(value)}`)
  return value
}

/** Starts WebKitGTK. It has no headless mode, so `npm run e2e:webkit` gives it a virtual display. */
export async function launchWebKit(): Promise<StoryBrowser> {
  const port = await freePort()
  const url = `http://127.0.0.1:${port}`
  const driver = spawn('WebKitWebDriver', ['--host=127.0.0.1', `--port=${port}`], {
    // On a Wayland desktop, GTK would ignore the virtual display.
    env: { ...process.env, GDK_BACKEND: 'x11' },
    stdio: 'ignore',
  })

  try {
    await vi.waitFor(() => command('GET', `${url}/status`), { timeout: 30_000 })
    const { sessionId } = await command<{ sessionId: string }>('POST', `${url}/session`, {
      capabilities: { alwaysMatch: { timeouts: { script: 60_000 } } },
    })
    const session = `${url}/session/${sessionId}`
    await command('POST', `${session}/window/rect`, { width: 1200, height: 950 })
    return {
      goto: (url) => command('POST', `${session}/url`, { url }),
      evaluate: (run, ...args) =>
        command('POST', `${session}/execute/sync`, {
          script: `return (${String(run)})(...arguments)`,
          args,
        }),
      async close() {
        await command('DELETE', session).finally(() => driver.kill())
      },
    }
  } catch (error) {
    driver.kill()
    throw error
  }
}
