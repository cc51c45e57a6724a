import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { gzipSync } from 'fflate'
import type { Browser, Page } from 'playwright'
import { serve } from '#scripts/browser/servers'

export interface Site {
  config: string
  story: string
}

export const CATALOG: Site = {
  config: '.storybook',
  story: 'composition-compound-components-tabs--hands-on',
}
export const BLANK: Site = { config: 'bench/site/blank/.storybook', story: 'button--plain' }

const STORYBOOK = 'node_modules/storybook/dist/bin/dispatcher.js'

async function openStory(page: Page, url: string, { story }: Site): Promise<void> {
  await page.goto(`${url}?path=/story/${story}`)
  // A locator backs off to looking twice a second, and that wait would be timed.
  await page.waitForFunction(
    "frames[0]?.document.querySelector('#storybook-root button')?.checkVisibility()",
    undefined,
    { polling: 20, timeout: 180_000 },
  )
}

/** Every file that the manager and the preview ask for, up to the story's accessibility check. */
export async function bytesToFirstStory(browser: Browser, site: Site): Promise<number> {
  const folder = mkdtempSync(path.join(tmpdir(), 'catalog-bench-'))
  execFileSync(process.execPath, [STORYBOOK, 'build', '-c', site.config, '-o', folder], {
    stdio: 'ignore',
  })
  const [server, context] = await Promise.all([serve(folder), browser.newContext()])
  const files = new Set<string>()
  context.on('response', (response) => {
    if (response.ok())
      files.add(response.url().replace(server.url, '').replace(/\?.*/, '') || 'index.html')
  })
  const page = await context.newPage()
  await openStory(page, server.url, site)
  await page.waitForFunction("frames[0].__STORYBOOK_PREVIEW__.currentRender.phase === 'finished'")
  const sizes = [...files].map((file) => gzipSync(readFileSync(path.join(folder, file))).length)
  await Promise.all([context.close(), server.close()])
  rmSync(folder, { recursive: true })
  return sizes.reduce((a, b) => a + b, 0) / 1000
}

/** From starting the dev server with no cache to the story on the page. */
export async function secondsToFirstStory(browser: Browser, site: Site): Promise<number> {
  rmSync('node_modules/.cache/storybook', { recursive: true, force: true })
  const page = await browser.newPage()
  let loads = 0
  page.on(
    'request',
    (request) => request.isNavigationRequest() && request.url().includes('iframe.html') && loads++,
  )

  const start = performance.now()
  const server = spawn(process.execPath, [
    STORYBOOK,
    'dev',
    '-c',
    site.config,
    '--ci',
    '--host',
    '127.0.0.1',
  ])
  try {
    const url = await new Promise<string>((resolve, reject) => {
      server.on('exit', () => reject(new Error('The dev server ended.')))
      server.stdout.on('data', (text) => {
        const port = /127\.0\.0\.1:(\d+)/.exec(String(text))?.[1]
        if (port) resolve(`http://127.0.0.1:${port}/`)
      })
    })
    await openStory(page, url, site)
    if (loads > 1) console.log(`MISSED: ${site.config} reloaded on the way.`)
    return (performance.now() - start) / 1000
  } finally {
    await page.close()
    if (server.kill()) await once(server, 'exit')
  }
}
