import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseEdit, toDigits } from './digits'

/** Inserts text at the "|" of a six-digit field, and shows the result the same way. */
function insert(field: string, inserted: string): string {
  const text = field.replace('|', () => inserted)
  const { code, caret } = parseEdit(
    { text, caret: field.indexOf('|') + inserted.length, inserted },
    6,
  )
  return `${code.slice(0, caret)}|${code.slice(caret)}`
}

test('reads the digits of every decimal numbering system that Intl knows', () => {
  // Chinese numerals are letters to Unicode.
  const systems = Intl.supportedValuesOf('numberingSystem').filter((name) => name !== 'hanidec')
  expect(systems).toEqual(expect.arrayContaining(['arab', 'deva', 'fullwide', 'mathmono']))
  for (const numberingSystem of systems) {
    const text = new Intl.NumberFormat('en', { numberingSystem }).format(1234567890)
    expect(toDigits(text), numberingSystem).toBe('1234567890')
  }
})

test.each([
  ['a digit goes in at the caret', '49|81', '3', '493|81'],
  ['a digit overwrites the next in a full code', '49|0817', '3', '493|817'],
  ['a digit after a full code is dropped', '493817|', '5', '493817|'],
  ['a letter changes nothing', '49|3817', 'x', '49|3817'],
  ['part of a code joins what is there', '493|', ' 8-1', '49381|'],
  ['a whole code replaces what is there', '1|2', '493 – 817', '493817|'],
  ['leading zeros stay', '|', '007 001', '007001|'],
  ['a code is found among other numbers', '|', 'For 10 minutes, use 493-817.', '493817|'],
  ['a number that is too long is cut', '12|', '49381755', '493817|'],
  ['direction marks are dropped', '|', '\u200f٤٩٣\u200e ٨١٧', '493817|'],
])('%s', (_, field, inserted, expected) => {
  expect(insert(field, inserted)).toBe(expected)
})

test('any edit leaves at most six plain digits, with the caret among them', () => {
  const text = fc.string({
    unit: fc.oneof(fc.constantFrom(...'09٤９ -'), fc.string({ unit: 'binary', maxLength: 1 })),
  })
  fc.assert(
    fc.property(text, text, text, (before, inserted, after) => {
      const edit = { text: before + inserted + after, caret: (before + inserted).length, inserted }
      const { code, caret } = parseEdit(edit, 6)
      expect(code).toMatch(/^[0-9]{0,6}$/)
      expect(caret).toBeLessThanOrEqual(code.length)
    }),
  )
})
