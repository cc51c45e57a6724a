import { chromium, type Browser } from 'playwright'
import { preview, type PreviewServer } from 'vite'
import { findBrowser } from './find-browser'

export async function launchBrowser(args: string[] = []): Promise<Browser> {
  return chromium.launch({ executablePath: await findBrowser(), args })
}

/** Serves a built folder on a free port of this machine, under a sub-path. */
export async function serve(
  outDir: string,
): Promise<{ url: string; close: PreviewServer['close'] }> {
  const server = await preview({
    configFile: false,
    base: '/sub/path/',
    appType: 'mpa',
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0, allowedHosts: ['catalog.test'] },
  })
  return { url: server.resolvedUrls?.local[0] ?? '', close: () => server.close() }
}
