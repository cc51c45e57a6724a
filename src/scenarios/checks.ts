/** A failed assertion. */
export class CheckFailure extends Error {
  readonly check: string
  readonly expected: string
  readonly seen: string

  constructor(check: string, expected: string, seen: string) {
    super(`${check}\n  expected: ${expected}\n  seen:     ${seen}`)
    this.check = check
    this.expected = expected
    this.seen = seen
  }
}

const format = (value: unknown): string => (value === undefined ? 'nothing' : JSON.stringify(value))

/** For plain data, which is all that a page or a request log shows. */
export function checkEqual(check: string, seen: unknown, expected: unknown): void {
  if (format(seen) !== format(expected))
    throw new CheckFailure(check, format(expected), format(seen))
}

export function checkMatch(check: string, seen: string, expected: RegExp): void {
  if (!expected.test(seen)) throw new CheckFailure(check, String(expected), format(seen))
}
