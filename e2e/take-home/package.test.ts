import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { afterAll, beforeAll, describe, expect, inject, test } from 'vitest'
import manifest from '#package.json'
import { launchBrowser, serve } from '#scripts/browser/servers'
import { appEntries } from '#scripts/package/entries'
import { itemName, withRange } from '#scripts/package/registry'
import { createProject, typeCheck } from './project'

const app = createProject('e2e/take-home/fresh-app')
const installed = (file) => app.path(`node_modules/react-pattern-catalog/${file}`)
const TOOLS = ['react', 'react-dom', 'vite', 'typescript', '@types/react', '@types/react-dom']
const PEERS = Object.keys(manifest.peerDependenciesMeta)

beforeAll(() => app.run('npm', ['install', inject('tarball'), ...TOOLS.map(withRange)]))

test('installing it brings no state library, no test tool and no Storybook', async () => {
  const tree = await app.run('npm', ['ls', '--all', '--parseable'])
  const names = tree.split('\n').map((line) => line.split('node_modules/').at(-1))
  expect(names).toContain('valibot')
  expect(names.filter((name) => PEERS.includes(name) || name.includes('storybook'))).toEqual([])
})

test('importing one pattern bundles that pattern alone', async () => {
  app.write(
    'one.js',
    "import { Tabs } from 'react-pattern-catalog/patterns/tabs'\nconsole.log(Tabs)",
  )
  app.write('one.html', '<script type="module" src="./one.js"></script>')
  app.write(
    'one.config.js',
    "export default { build: { outDir: 'one', sourcemap: true, rolldownOptions: { input: 'one.html' } } }",
  )
  await app.run('npx', ['vite', 'build', '--config', 'one.config.js'])
  const map = readdirSync(app.path('one/assets')).find((name) => name.endsWith('.js.map'))
  const { sources } = JSON.parse(readFileSync(app.path(`one/assets/${map}`), 'utf8'))
  const parts = sources.map(
    (source) =>
      /node_modules\/(react-pattern-catalog\/dist\/(?:patterns\/)?[^/]+|[^/]+)/.exec(source)?.[1],
  )
  expect(
    [...new Set(parts)].filter((part) => part && !/\/dist\/lib$|^react(-dom)?$/.test(part)),
  ).toEqual(['react-pattern-catalog/dist/patterns/tabs'])
})

test("each module keeps its 'use client'", () => {
  const isClient = (file) => /^['"]use client['"]/.test(readFileSync(file, 'utf8'))
  const sources = readdirSync('src', { recursive: true }).filter(
    (file) => /\.tsx?$/.test(file) && isClient(path.join('src', file)),
  )
  expect(sources.length).toBeGreaterThan(50)
  expect(
    sources.filter((file) => !isClient(installed(`dist/${file.replace(/\.tsx?$/, '.js')}`))),
  ).toEqual([])
})

describe('in a Vite app that uses every entry', () => {
  const problems = []
  let browser, site, page, html

  beforeAll(async () => {
    await app.run('npm', ['install', ...PEERS.map(withRange)])
    // Vite leaves packages out of a server build, so Node itself loads ours, with no `window`.
    await app.run('npx', ['vite', 'build', '--ssr', 'src/server.tsx', '--outDir', 'server'])
    const rendered = await app.attempt('node', ['server/server.js'])
    expect(rendered.stderr).toBe('')
    html = rendered.stdout.trim()

    // In development, where React warns.
    await app.run('npx', ['vite', 'build', '--mode', 'development', '--base', './'], {
      NODE_ENV: 'development',
    })
    const index = app.path('dist/index.html')
    writeFileSync(
      index,
      readFileSync(index, 'utf8').replace('<!--app-->', () => html),
    )
    ;[browser, site] = await Promise.all([launchBrowser(), serve(app.path('dist'))])
    page = await browser.newPage()
    page.on('pageerror', (error) => problems.push(error.message))
    page.on(
      'console',
      (message) => ['error', 'warning'].includes(message.type()) && problems.push(message.text()),
    )
    const task = { id: 1, key: 'a', owner: 'ada', title: 'Send the invoice', done: false }
    await page.route('**/api/**', (route) =>
      route.fulfill({
        headers: { 'X-Total-Count': '1' },
        json: route.request().url().includes('/tasks') ? [task] : null,
      }),
    )
    await page.routeWebSocket(/kitchen/, () => undefined)
    await page.goto(site.url)
  })
  afterAll(() => Promise.all([browser?.close(), site?.close()]))

  test.each(['bundler', 'nodenext'])('the types hold under %s resolution', async (resolution) => {
    app.write(
      'src/tools.ts',
      "export * from 'react-pattern-catalog/mocks'\nexport * from 'react-pattern-catalog/scenarios'",
    )
    expect(await typeCheck(app, resolution)).toBe('')
  })

  test('every pattern and store renders on a server', () => {
    const names = appEntries()
      .map(itemName)
      .filter((name) => name !== 'board')
    expect(names.filter((name) => !html.includes(`<section id="${name}"`))).toEqual([])
  })

  test('they hydrate without a warning, and work', async () => {
    await expect.poll(() => page.getByText('Send the invoice').count()).toBeGreaterThanOrEqual(8)
    await page.getByText('Loaded late').waitFor()
    await page.getByRole('tab', { name: 'Return' }).click()
    await page.getByText('Leaves at five.').waitFor()
    expect(problems).toEqual([])
  })

  test('the styles touch nothing but our classes and our custom properties', async () => {
    const rules = await page.evaluate(() => {
      const flat = (list) =>
        [...list].flatMap((rule) => (rule.selectorText ? rule : flat(rule.cssRules ?? [])))
      return flat(document.styleSheets[0].cssRules).map(({ selectorText, style }) => [
        selectorText,
        [...style],
      ])
    })
    const scoped = (selector) =>
      selector.split(/,(?![^(]*\))/).every((part) => part.includes('.rpc-'))
    const leaks = ([selector, properties]) =>
      !scoped(selector) &&
      !properties.every(
        (name) =>
          name.startsWith('--rpc-') ||
          (!selector.includes(':root') && selector.includes('data-rpc-theme')),
      )
    expect(rules.length).toBeGreaterThan(100)
    expect(rules.filter(leaks)).toEqual([])
  })

  test('a custom property themes them, and each one is documented', async () => {
    await page.addStyleTag({ content: ':root { --rpc-accent: rgb(1, 2, 3) }' })
    const send = page.getByRole('button', { name: 'Send', exact: true })
    await expect
      .poll(() => send.evaluate((button) => getComputedStyle(button).backgroundColor))
      .toBe('rgb(1, 2, 3)')
    const tokens = readFileSync(installed('dist/styles.css'), 'utf8').match(/--rpc-[\w-]+/g)
    const manual = readFileSync('docs/package.md', 'utf8')
    expect([...new Set(tokens)].filter((token) => !manual.includes(`\`${token}\``))).toEqual([])
  })
})
