import path from 'node:path'
import { expect, test } from 'vitest'
import { cutRegion, findRegion } from './pick-code'
import { cutConcerns } from '../../bench/stores/sources'
import { traceImports } from './trace-imports'

const file = (code) => ({ path: 'save.ts', code })

const code = [
  'function save() {',
  '  // #region queue',
  '  enqueue()',
  '  // #region inner',
  '  flush()',
  '  // #endregion',
  '  // #endregion',
  '}',
  '// #region queue',
  'drain()',
  '// #endregion',
].join('\n')

test('a region is every part with that name, dedented and without markers', () => {
  expect(cutRegion(file(code), 'queue')).toBe('enqueue()\nflush()\n\ndrain()')
})

test('a whole file is shown without markers', () => {
  expect(cutRegion(file(code))).toBe('function save() {\n  enqueue()\n  flush()\n}\ndrain()')
})

test('a missing region is an error', () => {
  expect(() => cutRegion(file(code), 'undo')).toThrow('save.ts has no "#region undo"')
})

test('a marker may hold several names, each with what the library supplied', () => {
  const marked = '// #region latest (takeLatest, race), debounce\nwatch()\n// #endregion'
  expect(findRegion(file(marked), 'latest')).toEqual({
    parts: ['watch()'],
    supplied: ['takeLatest', 'race'],
  })
  expect(findRegion(file(marked), 'debounce')).toEqual({ parts: ['watch()'], supplied: [] })
  expect(findRegion(file(marked), 'race').parts).toEqual([])
})

test('a marker without its partner is an error', () => {
  expect(() => cutRegion(file('// #region undo\nundo()'))).toThrow('in save.ts has no "#endregion"')
  expect(() => cutRegion(file('undo()\n// #endregion'))).toThrow('in save.ts has no "#region"')
})

test('a store that does not mark a concern is an error', () => {
  expect(() => cutConcerns('bench/stores/page/floor.tsx')).toThrow(
    'No file of bench/stores/page/floor.tsx has a "#region latest"',
  )
})

test('tracing follows local imports and names the npm packages', () => {
  const { files, packages } = traceImports('src/patterns/fetcher')
  expect(files).toContain(path.resolve('src/lib/request.ts'))
  expect(packages).toEqual(['react', 'valibot'])
})
