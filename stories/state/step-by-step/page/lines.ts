/** The lines that hold code: neither blank nor a comment. */
export const codeLines = (code: string): string[] =>
  code.split('\n').filter((line) => /^\s*(?!\/\/)\S/.test(line))

/**
 * For each line of `after`, whether it is new or changed. The others are the longest sequence of
 * lines that both have, whatever their indent.
 */
export function findAdded(before: string[], after: string[]): boolean[] {
  const old = before.map((line) => line.trim())
  const lines = after.map((line) => line.trim())
  // At [i][j], how many lines `old` from i and `lines` from j have in common.
  const table: number[][] = []
  const common = (i: number, j: number): number => table[i]?.[j] ?? 0
  for (let i = old.length - 1; i >= 0; i--) {
    const row: number[] = (table[i] = [])
    for (let j = lines.length - 1; j >= 0; j--) {
      row[j] =
        old[i] === lines[j]
          ? common(i + 1, j + 1) + 1
          : Math.max(common(i + 1, j), common(i, j + 1))
    }
  }

  let i = 0
  return lines.map((line, j) => {
    while (i < old.length && old[i] !== line && common(i + 1, j) > common(i, j + 1)) i++
    if (old[i] !== line) return true
    i++
    return false
  })
}

/** How many lines of code were added and removed. */
export function countChanges(before: string, after: string): { added: number; removed: number } {
  const [old, lines] = [codeLines(before), codeLines(after)]
  const added = findAdded(old, lines).filter(Boolean).length
  return { added, removed: old.length - (lines.length - added) }
}
