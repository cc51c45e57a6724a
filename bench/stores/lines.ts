import type { Cost } from '../scorecard/schema'
import { declarationsReached } from './reach'
import { BOARD_ENTRY, isShared } from './sources'

/** Counts the lines that hold code. Prettier has formatted it, so a comment has lines of its own. */
export function countLines(code: string): number {
  return code
    .replaceAll(/^[ \t]*\{?\/\*[^]*?\*\/\}?/gm, '')
    .split('\n')
    .filter((line) => !/^\s*(\/\/.*)?$/.test(line)).length
}

/** The lines of the declarations that a store reaches and the board does not. */
export function linesOf(entry: string): Cost['lines'] {
  const ofBoard = declarationsReached(BOARD_ENTRY)
  const lines = { own: 0, shared: 0 }
  for (const [id, { file, code }] of declarationsReached(entry)) {
    if (!ofBoard.has(id)) lines[isShared(file, entry) ? 'shared' : 'own'] += countLines(code)
  }
  return lines
}
