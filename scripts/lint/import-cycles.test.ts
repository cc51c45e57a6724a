import { readdirSync } from 'node:fs'
import { expect, test } from 'vitest'
import { importsOf, relativePath } from '../source/trace-imports'
import { findCycles } from './import-cycles'

test('a cycle is found, and two ways to one file are not a cycle', () => {
  const graph = { a: ['b', 'd'], b: ['c', 'd'], c: ['b'], d: [] }
  expect(findCycles(['a'], (file) => graph[file])).toEqual([['b', 'c', 'b']])
})

test('no imports run in a cycle, not even those of types', () => {
  const files = ['.storybook', 'bench', 'scripts', 'src', 'stories']
    .flatMap((top) =>
      readdirSync(top, { recursive: true }).map((name) => relativePath(`${top}/${name}`)),
    )
    .filter((file) => /(?<!\.test)\.tsx?$/.test(file))
  expect(findCycles(files, (file) => importsOf(file).files.map(relativePath))).toEqual([])
})
