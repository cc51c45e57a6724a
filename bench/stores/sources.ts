import { readFileSync } from 'node:fs'
import path from 'node:path'
import { storeIds } from '../../scripts/package/entries.ts'
import { CONCERN_LISTINGS } from './concern-code/index.ts'
import { CONCERNS, type Concern, type ConcernCode } from './concerns.ts'
import { hasRegion, pickCode } from '../../scripts/source/pick-code.ts'
import { relativePath, traceImports } from '../../scripts/source/trace-imports.ts'

export const BOARD_ENTRY = 'src/board/index.ts'

/** The file that exports each store, the textbook included. */
export function storeEntries(): Record<string, string> {
  return {
    ...Object.fromEntries(storeIds().map((id) => [id, `src/stores/${id}/index.tsx`])),
    textbook: 'bench/stores/textbook/store.tsx',
  }
}

/** The files that a store needs and the board does not, with the shared ones last. */
export function ownFiles(entry: string): string[] {
  const board = new Set(traceImports(BOARD_ENTRY).files)
  const files = traceImports(entry).files.filter((file) => !board.has(file))
  return files.sort((a, b) => Number(isShared(a, entry)) - Number(isShared(b, entry)))
}

/** Whether a file is outside the folder of the store whose entry this is. */
export const isShared = (file: string, entry: string): boolean =>
  path.relative(path.dirname(entry), file).startsWith('..')

/** A store's code, by the concern that it deals with. */
export function codeByConcern(id: string, entry: string): Record<string, ConcernCode> {
  const sources = ownFiles(entry).map((file) => ({
    path: relativePath(file),
    code: readFileSync(file, 'utf8'),
  }))

  function codeFor(concern: Concern): ConcernCode {
    const files = sources.flatMap((source) => {
      const declared = CONCERN_LISTINGS[id]?.declarations[source.path]?.[concern] ?? []
      const names = hasRegion(source, concern) ? [...declared, concern] : declared
      return names.length > 0 ? { path: source.path, code: pickCode(source, names) } : []
    })
    if (files.length === 0)
      throw new Error(`No code of "${id}" is listed for "${concern}" in bench/stores/concern-code.`)
    return { files, supplied: CONCERN_LISTINGS[id]?.fromLibrary[concern] ?? [] }
  }
  const concerns = Object.keys(CONCERNS) as Concern[]
  return Object.fromEntries(concerns.map((concern) => [concern, codeFor(concern)]))
}
