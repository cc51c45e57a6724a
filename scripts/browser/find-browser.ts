import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import path from 'node:path'
import { chromium } from 'playwright'

export interface Machine {
  platform: NodeJS.Platform
  arch: string
  env: NodeJS.ProcessEnv
  /** Whether the file is a browser that can start here. */
  runs: (file: string) => boolean
  playwrightPath: () => string
  unpackBundled: () => Promise<string>
}

const LINUX_COMMANDS = [
  // Debian's build without the browser's own interface, which runs the tests faster.
  'chromium-headless-shell',
  'google-chrome',
  'google-chrome-stable',
  'chromium',
  'chromium-browser',
  'microsoft-edge',
  'microsoft-edge-stable',
]
const MAC_APPS = ['Google Chrome', 'Chromium', 'Microsoft Edge']
const WINDOWS_APPS = [
  'Google\\Chrome\\Application\\chrome.exe',
  'Chromium\\Application\\chrome.exe',
  'Microsoft\\Edge\\Application\\msedge.exe',
]

function installedPaths({ platform, env }: Machine): string[] {
  if (platform === 'darwin') {
    const folders = ['/Applications', `${env.HOME ?? ''}/Applications`]
    return MAC_APPS.flatMap((app) =>
      folders.map((dir) => `${dir}/${app}.app/Contents/MacOS/${app}`),
    )
  }
  if (platform === 'win32') {
    const folders = [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA]
    return WINDOWS_APPS.flatMap((app) => folders.flatMap((dir) => (dir ? `${dir}\\${app}` : [])))
  }
  const folders = (env.PATH ?? '').split(':').filter(Boolean)
  return LINUX_COMMANDS.flatMap((name) => folders.map((dir) => path.posix.join(dir, name)))
}

async function unpackBundled(): Promise<string> {
  // The package holds the shared libraries and fonts that a bare Linux lacks, but unpacks them
  // and puts them on the library path only when it believes that it runs on AWS Lambda.
  process.env.AWS_LAMBDA_JS_RUNTIME ??= 'nodejs20.x'
  const { default: bundled } = await import('@sparticuz/chromium')
  return bundled.executablePath()
}

const thisMachine: Machine = {
  platform: process.platform,
  arch: process.arch,
  env: process.env,
  // On Linux a file is not enough: Ubuntu ships a stub, and a download may lack its libraries.
  runs: (file) =>
    existsSync(file) &&
    (process.platform !== 'linux' || spawnSync(file, ['--version']).status === 0),
  playwrightPath: () => chromium.executablePath(),
  unpackBundled,
}

/** The path of a Chromium to test in. Throws a one-line message when there is none. */
export async function findBrowser(machine: Machine = thisMachine): Promise<string> {
  const chosen = machine.env.CHROME_BIN
  if (chosen) {
    if (machine.runs(chosen)) return chosen
    throw new Error(`CHROME_BIN is ${chosen}, which is not a browser that runs: fix or unset it.`)
  }

  const found = [...installedPaths(machine), machine.playwrightPath()].find(machine.runs)
  if (found) return found

  if (machine.platform === 'linux' && machine.arch === 'x64') {
    const bundled = await machine.unpackBundled().catch(() => undefined)
    if (bundled && machine.runs(bundled)) return bundled
  }
  throw new Error(
    'No browser found: install Chrome, Chromium or Edge, or run "npx playwright install --with-deps chromium".',
  )
}
