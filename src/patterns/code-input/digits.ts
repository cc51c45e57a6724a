const DIGIT = /\p{Nd}/u
const DIGIT_GROUPS = /\p{Nd}+(?:[\s\p{Pd}]+\p{Nd}+)*/gu

/** Unicode keeps each script's digits in a row from 0 to 9, though one row may follow another. */
function digitValue(digit: string): number {
  const codePoint = digit.codePointAt(0) ?? 0
  let first = codePoint
  while (DIGIT.test(String.fromCodePoint(first - 1))) first--
  return (codePoint - first) % 10
}

/** The digits of any script in `text`, as 0 to 9, and nothing else. */
export function toDigits(text: string): string {
  return Array.from(text)
    .filter((character) => DIGIT.test(character))
    .map(digitValue)
    .join('')
}

/** A whole code in `text`, which may be a message with other numbers in it. */
function findCode(text: string, length: number): string | undefined {
  const numbers = (text.match(DIGIT_GROUPS) ?? []).map(toDigits)
  const all = numbers.join('')
  if (all.length < length) return undefined
  return numbers.find((number) => number.length === length) ?? all.slice(0, length)
}

interface Edit {
  /** What the input holds now that the browser has made the edit. */
  text: string
  caret: number
  /** What the edit put in, if the browser says. */
  inserted: string
}

/** The code and the caret position after an edit. */
export function parseEdit(
  { text, caret, inserted }: Edit,
  length: number,
): { code: string; caret: number } {
  const whole = findCode(inserted, length)
  if (whole) return { code: whole, caret: length }

  const before = toDigits(text.slice(0, caret)).slice(0, length)
  const after = toDigits(text.slice(caret))
  // With no room left, a new digit takes the place of the one after the caret.
  const excess = Math.max(before.length + after.length - length, 0)
  return { code: before + after.slice(excess), caret: before.length }
}
