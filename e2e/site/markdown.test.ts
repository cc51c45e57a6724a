import { existsSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { descendants, parseMarkdown, textOf } from '#scripts/pages/syntax'
import { withCatalog } from '../support/catalog'
import { idsOf } from '../support/site-index'

const open = withCatalog()
const read = (file) => readFileSync(path.join('storybook-static', file), 'utf8')
const nodesOf = (file) => parseMarkdown(read(file)).flatMap(descendants)
const ids = [...idsOf('docs'), ...idsOf('story')]
const files = idsOf('docs').map((id) => `markdown/${id.replace('--docs', '')}.md`)

test('llms.txt links to every page, and describes each', () => {
  expect(read('llms.txt')).toMatch(/^# React Pattern Catalog\n\n> \w/)
  const linked = read('llms.txt').matchAll(/^- \[.+?\]\((.+?)\): .{20,}$/gm)
  expect([...linked].map(([, file]) => file).sort()).toEqual(files.toSorted())
})

test('no page has JSX, an expression or a broken link left in its Markdown', () => {
  function isBroken({ type, value, url }) {
    if (type === 'html') return true
    if (type === 'text') return /\{[\w.]+(\(.*\))?\}|^import /.test(value)
    if (type !== 'link' || /^(https?:|#)/.test(url)) return false
    const id = /^\.\.\/\?path=\/\w+\/([\w-]+)/.exec(url)?.[1]
    return id ? !ids.includes(id) : !existsSync(`storybook-static/markdown/${url.split('#')[0]}`)
  }
  const broken = files.flatMap((file) =>
    nodesOf(file)
      .filter(isBroken)
      .map(({ url, value }) => `${file}: ${url ?? value}`),
  )
  expect(broken).toEqual([])
})

test('the first code under Usage is the usage file, exactly', () => {
  const nodes = nodesOf('markdown/composition-render-props.md')
  const heading = nodes.findIndex((node) => node.depth === 2 && textOf(node) === 'Usage')
  const { lang, value } = nodes.slice(heading).find(({ type }) => type === 'code')
  expect(lang).toBe('tsx')
  expect(`${value}\n`).toBe(readFileSync('stories/composition/render-props/usage.tsx', 'utf8'))
})

test('Take It Home is the manual, and the scorecard has its figures', () => {
  const words = (nodes) => nodes.map(textOf)
  expect(words(parseMarkdown(read('markdown/take-it-home.md')))).toEqual(
    words(parseMarkdown(readFileSync('docs/package.md', 'utf8'))),
  )
  expect(read('markdown/state-scorecard.md')).toMatch(/^\| \[Zustand\].* \d+\.\d kB /m)
})

test('the components manifest describes what ships, with no path of this machine', () => {
  const { components } = JSON.parse(read('manifests/components.json'))
  const dialog = components['composition-portals-dialog']
  expect(dialog.import).toBe("import { Dialog } from 'react-pattern-catalog/patterns/dialog'")
  expect(dialog.apiDescription).toContain('| `onOpenChange` |')
  expect(components['composition-render-props'].stories[0].snippet).toContain('function App')
  for (const name of ['components.json', 'components.html', 'docs.json'])
    expect(read(`manifests/${name}`).includes(process.cwd()), name).toBe(false)
})

test('every registry item has a title of its own, and a description', () => {
  const { items } = JSON.parse(read('r/registry.json'))
  expect(new Set(items.map(({ title }) => title)).size).toBe(items.length)
  for (const { name } of items)
    expect(JSON.parse(read(`r/${name}.json`))).toMatchObject({
      title: expect.stringMatching(/^\w/),
      description: expect.stringMatching(/\w+ \w+.*\.$/),
    })
})

test('a page is copied as Markdown with absolute links, and a failure says why', async () => {
  const { page, preview } = await open('?path=/docs/take-it-home--docs')
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write'])
  const copy = preview.getByRole('button', { name: 'Copy as Markdown' })
  // This page has no story, so MSW's service worker is not yet in the way of `route`.
  await page.route('**/markdown/*', (route) => route.abort())
  await copy.click()
  await preview.getByRole('alert').getByText('could not be downloaded').waitFor()
  await page.unrouteAll()

  // The button must follow the reader to another page.
  await page.locator('#composition-render-props').click()
  await page.locator('#composition-render-props--docs').click()
  await preview.getByRole('heading', { name: 'Render Props', level: 1 }).waitFor()
  await copy.click()
  await preview.getByRole('button', { name: 'Copied' }).waitFor()
  const copied = await page.evaluate(() => navigator.clipboard.readText())
  const site = new URL('.', page.url()).href
  expect(copied).toMatch(/^# Render Props\n/)
  expect(copied).toContain(`](${site}markdown/take-it-home.md)`)
  expect(copied).toContain(`npx shadcn add ${site}r/toggle.json`)
  expect(copied).not.toContain('CATALOG_URL')
})
