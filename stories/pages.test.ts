import { existsSync, readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { storeIds } from '#scripts/package/entries'
import { importsOf } from '#scripts/source/trace-imports'

const ORDER = [
  'The idea',
  'When to use it',
  'Usage',
  'States',
  'Pitfalls',
  'How it works',
  'How it is tested',
  'Props',
  'Options',
  'Keyboard',
  'Take it home',
  'Related',
]
const REQUIRED = ['The idea', 'When to use it']
const MOST_LINES = 30

const STATE = ['redux-middleware', ...storeIds()].map((name) => `state/${name}`)

const files = [
  'composition',
  'hooks',
  'effects',
  'routing',
  'rendering',
  'testing',
  ...STATE,
].flatMap((folder) =>
  readdirSync(`stories/${folder}`, { recursive: true }).map((name) =>
    path.join('stories', folder, name),
  ),
)

describe.each(files.filter((file) => file.endsWith('.mdx')))('%s', (file) => {
  test('has the sections of a pattern’s page, in order', () => {
    const headings = readFileSync(file, 'utf8').match(/(?<=^## ).*/gm)
    // A page about testing shows its tests from the start.
    const required = file.startsWith(path.join('stories', 'testing'))
      ? REQUIRED
      : [...REQUIRED, 'How it is tested']
    const expected = ORDER.filter((each) => headings.includes(each) || required.includes(each))
    expect(headings).toEqual(expected)
  })
})

describe.each(files.filter((file) => file.endsWith('idea.tsx')))('%s', (file) => {
  test('is short, has a test, and needs nothing of ours', () => {
    const lines = readFileSync(file, 'utf8').match(/^ *[^\s/].*/gm)
    expect(lines.length).toBeLessThanOrEqual(MOST_LINES)
    expect(existsSync(file.replace('.tsx', '.test.tsx'))).toBe(true)
    expect(importsOf(file).files).toEqual([])
  })
})
