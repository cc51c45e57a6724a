import { spawn } from 'node:child_process'
import { cpSync, readFileSync, rmSync } from 'node:fs'
import { createInterface } from 'node:readline'
import { afterAll, beforeAll, describe, expect, inject, test } from 'vitest'
import { launchBrowser } from '#scripts/browser/servers'
import { appEntries, storeIds } from '#scripts/package/entries'
import { needsOf, withRange } from '#scripts/package/registry'
import { copyRegistry } from './copy-registry'
import { openPage } from './open-page'
import { cleanEnv, createProject } from './project'
import { usageBlocks } from './usage-blocks'

// `next build` uses webpack in 15, and Turbopack in 16.
const VERSIONS = process.env.FULL ? ['15.5.28', '16.4.3'] : ['16.4.3']
const OPTIONS = '--yes --ts --eslint --app --src-dir --empty --skip-install --disable-git'
const NO_TELEMETRY = { NEXT_TELEMETRY_DISABLED: '1' }

const examples = [
  ...usageBlocks(),
  ['stores', readFileSync('e2e/take-home/fresh-app/src/usage/stores.tsx', 'utf8')],
]

/** Does what the comment in the worker's example says to do outside Vite. */
const withoutViteGlob = (code) =>
  code.replace(
    /(?<=^function createWorker.*\n)[^]*?(?=^}$)/m,
    `return ${/new Worker\(.*/.exec(code)?.[0]}\n`,
  )

function writePages(app) {
  cpSync('e2e/take-home/next-app', app.folder, { recursive: true })
  for (const [name, code] of examples)
    app.write(`src/app/${name}/page.tsx`, `'use client'\n${withoutViteGlob(code)}`)
  const worker = readFileSync('stories/effects/web-workers/primes.worker.ts', 'utf8')
  app.write('src/app/effects-web-workers/primes.worker.ts', worker)

  // A Server Component can import every entry, from the package and from the copied files.
  const paths = appEntries().flatMap(({ subpath }) => [
    `react-pattern-catalog/${subpath}`,
    `../catalog/${subpath}`,
  ])
  app.write(
    'src/app/page.tsx',
    `${paths.map((path, index) => `import * as entry${index} from '${path}'`).join('\n')}
    const entries = [${paths.map((_, index) => `entry${index}`).join()}]
    export default function Page() {
      return <p>{entries.flatMap((entry) => Object.keys(entry)).join(' ')}</p>
    }`,
  )
}

/** Resolves to the address that the server prints. */
async function addressOf(server) {
  for await (const line of createInterface(server.stdout)) {
    const address = /http:\/\/127\.0\.0\.1:\d+/.exec(line)
    if (address) return `${address[0]}/`
  }
  throw new Error('`next start` ended without an address.')
}

describe.each(VERSIONS)('a fresh app of Next.js %s', (version) => {
  const app = createProject()

  beforeAll(async () => {
    rmSync(app.path('package.json'))
    await app.run('npx', ['-y', `create-next-app@${version}`, '.', ...OPTIONS.split(' ')])
    const packages = new Set(appEntries().flatMap(({ file }) => needsOf(file).packages))
    const wanted = [inject('tarball'), ...[...packages].map(withRange)]
    await app.run('npm', ['install', '--no-audit', ...wanted])
    copyRegistry(app)
  })

  test('its lint finds nothing to report in the copied files', async () => {
    const strict = ['--max-warnings=0', 'src/catalog']
    // Its hooks plugin is older than `useEffectEvent`, and warns of each as a missing dependency.
    if (version.startsWith('15.')) strict.push('--rule=react-hooks/exhaustive-deps: off')
    const { code, stdout } = await app.attempt('npm', ['run', 'lint', '--', ...strict])
    expect(code, stdout).toBe(0)
  })

  describe('with each Usage block as a page', () => {
    let server, browser, url

    beforeAll(async () => {
      writePages(app)
      await app.run('npx', ['next', 'build'], NO_TELEMETRY)
      server = spawn(app.path('node_modules/.bin/next'), ['start', '-H', '127.0.0.1', '-p', '0'], {
        cwd: app.folder,
        env: { ...cleanEnv(), ...NO_TELEMETRY },
        stdio: ['ignore', 'pipe', 'inherit'],
      })
      url = await addressOf(server)
      browser = await launchBrowser()
    })
    afterAll(() => {
      server?.kill()
      return browser?.close()
    })

    test.each(examples)('%s renders on the server, and hydrates', async (name) => {
      const html = await (await fetch(url + name)).text()
      expect(html.replace(/<!--.*?-->|<template.*?<\/template>/g, '')).toMatch(/<main><\w/)
      const { problems } = await openPage(browser, url + name)
      expect(problems).toEqual([])
    })

    test('the tabs respond to a click', async () => {
      const { page } = await openPage(browser, `${url}composition-compound-components-tabs`)
      await page.getByRole('tab', { name: 'Seats' }).click()
      await page.getByRole('tabpanel', { name: 'Seats' }).waitFor()
    })

    test('every store loads its tasks', async () => {
      const { page } = await openPage(browser, `${url}stores`)
      await expect
        .poll(() => page.getByRole('checkbox', { name: 'Send the invoice' }).count())
        .toBe(storeIds().length)
    })
  })
})
