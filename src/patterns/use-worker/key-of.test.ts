import { expect, test } from 'vitest'
import { keyOf } from './key-of'

test('plain data is compared by value', () => {
  expect(keyOf({ size: [8, 5], at: new Date(0) })).toBe(keyOf({ size: [8, 5], at: new Date(0) }))
  expect(keyOf({ size: [8, 5] })).not.toBe(keyOf({ size: [8, 6] }))
})

test.each([
  ['Map', new Map()],
  ['Blob', new Blob([])],
  ['Uint8Array', new Uint8Array(1)],
])('a %s is refused, as JSON cannot stand for it', (kind, value) => {
  expect(() => keyOf({ value })).toThrow(`holds a ${kind}. Pass a "key"`)
})

test('numbers that JSON lacks are told apart', () => {
  const values = [NaN, Infinity, -Infinity, null, 1n, 1, '1']
  expect(new Set(values.map((value) => keyOf({ value }))).size).toBe(values.length)
})
