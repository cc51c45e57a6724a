import { readFileSync } from 'node:fs'
import { storeIds } from '../../scripts/package/entries.ts'
import { CONCERNS, type ConcernCode } from './concerns.ts'
import { findRegion } from '../../scripts/source/pick-code.ts'
import { shown, traceImports } from '../../scripts/source/trace-imports.ts'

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
  return files.sort((a, b) => Number(isShared(a)) - Number(isShared(b)))
}

export const isShared = (file: string): boolean => shown(file).startsWith('src/stores/shared/')

export function cutConcerns(entry: string): Record<string, ConcernCode> {
  const sources = ownFiles(entry).map((file) => [shown(file), readFileSync(file, 'utf8')] as const)

  function cut(concern: string): ConcernCode {
    const found = sources
      .map(([path, code]) => ({ path, ...findRegion({ path, code }, concern) }))
      .filter(({ parts }) => parts.length > 0)
    if (found.length === 0) throw new Error(`No file of ${entry} has a "#region ${concern}"`)
    return {
      files: found.map(({ path, parts }) => ({ path, code: parts.join('\n\n') })),
      supplied: [...new Set(found.flatMap(({ supplied }) => supplied))],
    }
  }
  return Object.fromEntries(Object.keys(CONCERNS).map((concern) => [concern, cut(concern)]))
}
