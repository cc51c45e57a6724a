import path from 'node:path'
import { expect, test } from 'vitest'
import { cutRegion, traceImports } from './source-plugin'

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
  expect(cutRegion(code, 'queue')).toBe('enqueue()\nflush()\n\ndrain()')
})

test('a whole file is shown without markers', () => {
  expect(cutRegion(code)).toBe('function save() {\n  enqueue()\n  flush()\n}\ndrain()')
})

test('a missing region is an error', () => {
  expect(() => cutRegion(code, 'undo')).toThrow('There is no "#region undo"')
})

test('tracing follows local imports and names the npm packages', () => {
  const { files, packages } = traceImports('src/patterns/fetcher')
  expect(files).toContain(path.resolve('src/lib/request.ts'))
  expect(packages).toEqual(['react', 'valibot'])
})
