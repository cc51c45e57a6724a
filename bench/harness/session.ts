import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import react from '@vitejs/plugin-react'
import type { Browser, Page } from 'playwright'
import { build } from 'vite'
import { launchBrowser, serve } from '#scripts/browser/servers'
import { alias } from '#scripts/source/alias'

export interface Session {
  browser: Browser
  /** A page with one store. Each has its own process, so that none warms up another's code. */
  open: (store?: string) => Promise<Page>
}

/** Makes a production build of the page in `root`, and keeps it served while `run` lasts. */
export async function withSession<T>(
  run: (session: Session) => Promise<T>,
  { root = 'bench/stores/page', minify = true } = {},
): Promise<T> {
  const outDir = mkdtempSync(path.join(tmpdir(), 'catalog-bench-'))
  await build({
    configFile: false,
    root,
    base: './',
    publicDir: path.resolve('public'),
    logLevel: 'error',
    resolve: { alias },
    plugins: [react()],
    build: { outDir, emptyOutDir: true, minify },
  })
  const [browser, site] = await Promise.all([launchBrowser(), serve(outDir)])

  async function open(store = ''): Promise<Page> {
    // A spinner would keep the page painting between the measurements.
    const page = await browser.newPage({ reducedMotion: 'reduce' })
    page.on('pageerror', (error) => {
      console.error(`${store || root}: ${error.message}`)
      process.exitCode = 1
    })
    await page.goto(`${site.url}index.html?store=${store}`)
    return page
  }

  try {
    return await run({ browser, open })
  } finally {
    await Promise.all([browser.close(), site.close()])
    rmSync(outDir, { recursive: true })
  }
}
