import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { readPages } from '#scripts/pages/pages'
import { readPageText } from '#scripts/pages/sections'
import { createIndex } from './create-index'
import { createSearch } from './engine'
import { KEYWORDS } from './keywords'

const pages = await Promise.all(readPages().map(readPageText))
const search = createSearch(JSON.parse(JSON.stringify(createIndex(pages))))
const idsFor = (query) => search(query).map(({ id }) => id)

// To score other queries, set QUERIES to a JSON file of [query, [page ids]].
test('nine queries in ten find their page in the first three hits', () => {
  const file = process.env.QUERIES ?? new URL('queries.json', import.meta.url)
  const queries = JSON.parse(readFileSync(file, 'utf8'))
  const misses = queries
    .map(([query, wanted]) => ({ query, wanted, found: idsFor(query).slice(0, 3) }))
    .filter(({ wanted, found }) => !found.some((id) => wanted.includes(id)))
    .map(({ query, wanted, found }) => `“${query}” wants ${wanted.join()}, found ${found.join()}`)
  const report = [`${queries.length - misses.length} of ${queries.length}`, ...misses].join('\n')
  if (process.env.QUERIES) console.log(report)
  expect(misses.length / queries.length, report).toBeLessThanOrEqual(0.1)
})

test('every page is found by its name', () => {
  const lost = pages.filter(({ id, name }) => !idsFor(name).slice(0, 3).includes(id))
  expect(lost.map(({ name }) => name)).toEqual([])
})

test('every list of keywords belongs to a page', () => {
  expect(pages.map(({ id }) => id)).toEqual(expect.arrayContaining(Object.keys(KEYWORDS)))
})

test.each([
  ['memoisation', 'memoization'],
  ['colours', 'color'],
  ['re-rendering', 'rerenders'],
  ['hydartion', 'hydration'],
  ['acordion', 'accordion'],
  ['errorboundary', 'error boundary'],
  ['use layout effect', 'useLayoutEffect'],
  ['React.flushSync()', 'flushsync'],
  ['zusta', 'zustand'],
])('“%s” leads where “%s” does', (variant, query) => {
  expect(idsFor(variant).slice(0, 2)).toContain(idsFor(query)[0])
})

test.each(['', '  ', '?!', 'qqqqzzzz', 'x'.repeat(5000)])(
  'nonsense finds nothing (%#)',
  (query) => {
    expect(search(query)).toEqual([])
  },
)

test('a hit has its best section and a marked snippet, and a name leads to the top', () => {
  const sections = [
    { anchor: '', heading: 'Kettle', text: 'A kettle boils water.', names: [] },
    {
      anchor: 'it-leaks',
      heading: 'It leaks',
      text: 'Unplug it. A kettle leaks at a worn seal.',
      names: [],
    },
  ]
  const page = {
    id: 'kettle',
    title: 'Kitchen/Kettle',
    name: 'Kettle',
    exports: [],
    mentions: [],
    sections,
  }
  const searchKitchen = createSearch(createIndex([page]))

  const [hit] = searchKitchen('why is the seal leaking?')
  expect(hit).toMatchObject({ folders: ['Kitchen'], section: { anchor: 'it-leaks' } })
  expect(hit.snippet.map(({ text, isMatch }) => (isMatch ? `[${text}]` : text)).join('')).toBe(
    'A kettle [leaks] at a worn [seal].',
  )
  expect(searchKitchen('kettle')[0].section).toBeUndefined()
})
