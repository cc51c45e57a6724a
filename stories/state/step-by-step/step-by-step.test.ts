import { readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { importsOf } from '#scripts/source/trace-imports'
import { APPROACHES, parseColumns, swapColumn } from './approaches'
import { codeLines, countChanges, findAdded } from './page/lines'

const DEFAULTS = ['redux-thunk', 'redux-saga', 'zustand']
const LIBRARIES = {
  'redux-thunk': ['react-redux', 'redux', 'redux-thunk'],
  'redux-saga': ['react-redux', 'redux', 'redux-saga', 'typed-redux-saga'],
  zustand: ['zustand'],
  'redux-toolkit': ['@reduxjs/toolkit', 'react-redux'],
  'rtk-query': ['@reduxjs/toolkit', 'react-redux'],
  'tanstack-query': ['@tanstack/react-query'],
  jotai: ['jotai'],
  'context-reducer': [],
}
const inStep = (...names) => path.join(import.meta.dirname, ...names)

test('each column is a whole file, which needs only React and its own library', () => {
  const files = readdirSync(inStep(), { recursive: true }).filter(
    (file) => /(columns|pitfalls).\S+\.tsx$/.test(file) && /^\d/.test(file),
  )
  expect(files.length).toBeGreaterThan(0)
  for (const file of files) {
    const own = LIBRARIES[path.basename(file, '.tsx')] ?? [
      ...LIBRARIES['redux-toolkit'],
      ...LIBRARIES['redux-saga'],
    ]
    const imports = importsOf(inStep(file))
    expect(imports.files, file).toEqual([])
    expect(['react', 'react-dom', ...own], file).toEqual(expect.arrayContaining(imports.packages))
    expect(readFileSync(inStep(file), 'utf8'), file).toContain('export default function App()')
  }
})

test.each([
  '2-fetch/columns',
  '3-latest-search/columns',
  '4-optimistic-update/columns',
  '4-optimistic-update/pitfalls',
  '5-shared-cache/columns',
])('%s has every approach', (folder) => {
  const ids = readdirSync(inStep(folder)).map((file) => path.basename(file, '.tsx'))
  expect(ids.sort()).toEqual(Object.keys(APPROACHES).sort())
})

describe('the choice of columns', () => {
  test.each([
    [undefined, DEFAULTS],
    [7, DEFAULTS],
    ['constructor __proto__', DEFAULTS],
    ['jotai mobx zustand', ['jotai', 'redux-thunk', 'zustand']],
    ['zustand zustand', ['zustand', 'redux-thunk', 'redux-saga']],
    ['jotai rtk-query zustand redux-saga', ['jotai', 'rtk-query', 'zustand']],
  ])('reads %s', (text, columns) => {
    expect(parseColumns(text)).toEqual(columns)
  })

  test('swaps two columns instead of showing one twice', () => {
    expect(swapColumn(DEFAULTS, 0, 'zustand')).toEqual(['zustand', 'redux-saga', 'redux-thunk'])
  })
})

describe('the marks and counts', () => {
  test('a line that only moves in or down is not marked', () => {
    expect(findAdded(['a', 'b', 'c', 'd'], ['x', '  b', 'd', 'a'])).toEqual([
      true,
      false,
      false,
      true,
    ])
  })

  test('blank lines and comments are not counted', () => {
    expect(codeLines('a\n\n  // why\n  b // why\n')).toEqual(['a', '  b // why'])
    expect(countChanges('a\nb\nc', 'a\n// why\nx\ny\nc')).toEqual({ added: 2, removed: 1 })
  })
})
