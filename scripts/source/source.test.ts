import path from 'node:path'
import { expect, test } from 'vitest'
import { pickCode } from './pick-code'
import { traceImports } from './trace-imports'

const pick = (code, ...names) => pickCode({ path: 'save.tsx', code }, names)

const code = `import { drain } from './drain'

/** Saves — in order. */
export function save() {
  // #region queue, inner
  enqueue()
  // #endregion
  const limit = 1
  return {
    undo() {
      cancel()
    },
  }
}
save.displayName = 'Save'

const limit = 2
`

test('a declaration comes with its comment and its properties, and without markers', () => {
  expect(pick(code, 'save')).toMatch(/^\/\*\* Saves[^#]*\}\nsave.displayName = 'Save'$/)
})

test('names come in the order of the file, dedented, and the outermost one wins', () => {
  expect(pick(code, 'limit', 'undo')).toBe('undo() {\n  cancel()\n},\n\nconst limit = 2')
})

test('a marker picks a part of a function, by any of its names', () => {
  expect([pick(code, 'queue'), pick(code, 'inner')]).toEqual(['enqueue()', 'enqueue()'])
})

test('no name picks the whole file', () => {
  expect(pick(code)).toBe(code.replace(/ *\/\/ #.*\n/g, '').trim())
})

test('a missing name, or a marker without its partner, is an error', () => {
  expect(() => pick(code, 'load')).toThrow('save.tsx has no declaration or "#region" named load')
  expect(() => pick('// #region undo\nundo()', 'undo')).toThrow('has no "#endregion"')
  expect(() => pick('undo()\n// #endregion', 'undo')).toThrow('has no "#region"')
})

test('tracing follows local imports and names the npm packages', () => {
  const { files, packages } = traceImports('src/patterns/fetcher')
  expect(files).toContain(path.resolve('src/lib/request.ts'))
  expect(packages).toEqual(['react', 'valibot'])
})
