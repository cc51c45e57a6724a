/** Counts the lines that hold code. Prettier has formatted it, so a comment has lines of its own. */
export function countLines(code: string): number {
  return code
    .replaceAll(/^[ \t]*\{?\/\*[^]*?\*\/\}?/gm, '')
    .split('\n')
    .filter((line) => !/^\s*(\/\/.*)?$/.test(line)).length
}
