import { readdirSync } from 'node:fs'
import { resolveFile, relativePath } from '../source/trace-imports.ts'

/** Something that can be imported from the package. */
export interface Entry {
  /** What follows the package's name, such as `patterns/tabs`. */
  subpath: string
  file: string
}

const entry = (subpath: string): Entry => ({
  subpath,
  file: relativePath(resolveFile(`src/${subpath}`)),
})

export const storeIds = (): string[] =>
  readdirSync('src/stores', { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && entry.name !== 'shared')
    .map(({ name }) => name)

/** What an app ships. Each is also an item of the registry. */
export const appEntries = (): Entry[] =>
  [
    'board',
    ...storeIds().map((id) => `stores/${id}`),
    ...readdirSync('src/patterns').map((name) => `patterns/${name}`),
  ].map(entry)

export const allEntries = (): Entry[] => [
  ...appEntries(),
  entry('network'),
  entry('addon'),
  entry('mocks'),
  entry('scenarios'),
]
