import { readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { afterAll, beforeAll, describe, expect, inject, test } from 'vitest'
import manifest from '#package.json'
import { launchBrowser, serve } from '#scripts/browser/servers'
import { storeIds } from '#scripts/package/entries'
import { openPage } from './open-page'
import { createProject, typeCheck } from './project'
import { usageBlocks } from './usage-blocks'
import { withVersion } from './versions'

const app = createProject('e2e/take-home/fresh-app')
const installed = (file) => app.path(`node_modules/react-pattern-catalog/${file}`)
const TOOLS = ['react', 'react-dom', 'vite', 'typescript', '@types/react', '@types/react-dom']
const PEERS = Object.keys(manifest.peerDependenciesMeta)

// Saved as exact versions, or a later install could move them.
const install = (packages) => app.run('npm', ['install', '--save-exact', '--no-audit', ...packages])

beforeAll(() => install([inject('tarball'), ...TOOLS.map(withVersion)]))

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

const addButton = (page) => page.getByRole('button', { name: 'Add', exact: true }).first()
const looksOf = (page) =>
  addButton(page).evaluate((button) => {
    const { backgroundColor, paddingLeft } = getComputedStyle(button)
    return { backgroundColor, paddingLeft }
  })

describe('in a Vite app with each page’s Usage block pasted in', () => {
  const blocks = usageBlocks()
  let browser, site, html

  beforeAll(async () => {
    for (const [name, code] of blocks) app.write(`src/usage/${name}.tsx`, code)
    await install([
      ...PEERS.filter((name) => name !== 'storybook').map(withVersion),
      '@tailwindcss/vite@4',
      'tailwindcss@4',
    ])
    // Vite leaves packages out of a server build, so Node itself loads ours, with no `window`.
    await app.run('npx', ['vite', 'build', '--ssr', 'src/server.tsx', '--outDir', 'server'])
    const rendered = await app.attempt('node', ['server/server.js'])
    expect(rendered.stderr).toBe('')
    html = JSON.parse(rendered.stdout)

    // In development, where React warns.
    await app.run('npx', ['vite', 'build', '--mode', 'development', '--base', './'], {
      NODE_ENV: 'development',
    })
    const index = readFileSync(app.path('dist/index.html'), 'utf8')
    for (const [name, markup] of Object.entries(html)) {
      const page = index.replace('><!--app-->', () => ` data-example="${name}">${markup}`)
      app.write(`dist/${name}.html`, page)
    }
    ;[browser, site] = await Promise.all([launchBrowser(), serve(app.path('dist'))])
  })

  const open = (name) => openPage(browser, `${site.url}${name}.html`)
  afterAll(() => Promise.all([browser?.close(), site?.close()]))

  test.each(['bundler', 'nodenext'])('the types hold under %s resolution', async (resolution) => {
    app.write(
      'src/tools.ts',
      "export * from 'react-pattern-catalog/mocks'\nexport * from 'react-pattern-catalog/scenarios'",
    )
    expect(await typeCheck(app, resolution)).toBe('')
  })

  test('every pattern is in one of them', () => {
    const imported = (name) => blocks.some(([, code]) => code.includes(`/patterns/${name}'`))
    expect(readdirSync('src/patterns').filter((name) => !imported(name))).toEqual([])
  })

  test.each(blocks)('%s renders on a server, and hydrates without a warning', async (name) => {
    const { page, problems } = await open(name)
    expect(html[name]).toMatch(/<\w/)
    expect((await page.locator('#root').boundingBox()).height).toBeGreaterThan(0)
    expect(problems).toEqual([])
  })

  test('the tabs respond to a click', async () => {
    const { page } = await open('composition-compound-components-tabs')
    const tab = page.getByRole('tab').nth(1)
    await tab.click()
    expect(await tab.getAttribute('aria-selected')).toBe('true')
  })

  test('every store hydrates, and loads its tasks', async () => {
    const { page, problems } = await open('stores')
    await expect
      .poll(() => page.getByRole('checkbox', { name: 'Send the invoice' }).count())
      .toBe(storeIds().length)
    expect(problems).toEqual([])
  })

  test('the styles touch nothing but our classes and our custom properties', async () => {
    const { page } = await open('stores')
    const rules = await page.evaluate(() => {
      const flat = (list) =>
        [...list].flatMap((rule) => (rule.selectorText ? rule : flat(rule.cssRules ?? [])))
      return flat(document.styleSheets[0].cssRules).map(({ selectorText, style }) => [
        selectorText,
        [...style],
      ])
    })
    const scoped = (selector) =>
      selector.split(/,(?![^(]*\))/).every((part) => /\.rpc-|\[class\^="rpc-"/.test(part))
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
    const { page } = await open('stores')
    await page.addStyleTag({ content: ':root { --rpc-accent: rgb(1, 2, 3) }' })
    await expect.poll(() => looksOf(page)).toMatchObject({ backgroundColor: 'rgb(1, 2, 3)' })
    const tokens = readFileSync(installed('dist/styles.css'), 'utf8').match(/--rpc-[\w-]+/g)
    const manual = readFileSync('docs/package.md', 'utf8')
    expect([...new Set(tokens)].filter((token) => !manual.includes(`\`${token}\``))).toEqual([])
  })

  test('a reset in no layer leaves their spacing alone, and a class still wins', async () => {
    const { page } = await open('stores')
    await page.addStyleTag({ content: '* { margin: 0; padding: 0 } .tight { padding: 4px }' })
    expect(await looksOf(page)).toMatchObject({ paddingLeft: '16px' })
    await addButton(page).evaluate((button) => button.classList.add('tight'))
    expect(await looksOf(page)).toMatchObject({ paddingLeft: '4px' })
  })

  test.each([
    [undefined, 'rgb(67, 72, 212)'],
    ['dark', 'rgb(155, 161, 255)'],
  ])('they hold in a shadow root whose host has the theme %s', async (theme, accent) => {
    const { page } = await open('stores')
    await page.evaluate(
      ([markup, theme]) => {
        const host = document.createElement('div')
        if (theme) host.dataset.rpcTheme = theme
        const root = host.attachShadow({ mode: 'open' })
        root.innerHTML = markup
        root.append(...document.querySelectorAll('link[rel=stylesheet]'))
        document.body.replaceChildren(host)
      },
      [html.stores, theme],
    )
    await expect.poll(() => looksOf(page)).toEqual({ backgroundColor: accent, paddingLeft: '16px' })
  })

  describe('beside Tailwind', () => {
    const OURS = "import 'react-pattern-catalog/styles.css'"
    const TAILWIND = "@import 'tailwindcss' source(none);\n@source inline('p-1');"
    const [line] = /^@layer .*utilities;$/m.exec(readFileSync('docs/package.md', 'utf8'))

    test.each([
      ['with our sheet first', `${OURS}\nimport './app.css'`, TAILWIND, '4px'],
      ['with ours second', `import './app.css'\n${OURS}`, TAILWIND, '16px'],
      ['with the manual’s line', `import './app.css'\n${OURS}`, `${line}\n${TAILWIND}`, '4px'],
    ])('its reset leaves our styles alone %s', async (_, script, css, paddingWithUtility) => {
      app.write('tailwind/main.js', script)
      app.write('tailwind/app.css', css)
      app.write('tailwind/index.html', '<script type="module" src="./main.js"></script>')
      app.write(
        'tailwind/vite.config.js',
        "import tailwind from '@tailwindcss/vite'\nexport default { plugins: [tailwind()] }",
      )
      await app.run('npx', ['vite', 'build', 'tailwind'])
      const assets = app.path('tailwind/dist/assets')
      const sheet = readdirSync(assets).find((name) => name.endsWith('.css'))

      const { page } = await open('stores')
      const alone = await looksOf(page)
      await page.setContent(html.stores)
      await page.addStyleTag({ path: path.join(assets, sheet) })
      expect(await looksOf(page)).toEqual(alone)
      await addButton(page).evaluate((button) => button.classList.add('p-1'))
      expect(await looksOf(page)).toEqual({ ...alone, paddingLeft: paddingWithUtility })
    })
  })
})
