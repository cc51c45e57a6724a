import { expect, test } from 'vitest'
import { cacheKey } from './cache-key'

test('plain data is compared by value', () => {
  expect(cacheKey({ size: [8, 5], at: new Date(0) })).toBe(
    cacheKey({ size: [8, 5], at: new Date(0) }),
  )
  expect(cacheKey({ size: [8, 5] })).not.toBe(cacheKey({ size: [8, 6] }))
})

test.each([
  ['Map', new Map()],
  ['Blob', new Blob([])],
  ['Uint8Array', new Uint8Array(1)],
])('a %s throws, as JSON cannot represent it', (kind, value) => {
  expect(() => cacheKey({ value })).toThrow(`holds a ${kind}. Pass a "key"`)
})

test('NaN, Infinity and bigints get distinct keys', () => {
  const values = [NaN, Infinity, -Infinity, null, 1n, 1, '1']
  expect(new Set(values.map((value) => cacheKey({ value }))).size).toBe(values.length)
})

test('an object with no prototype is plain data', () => {
  expect(cacheKey(Object.assign(Object.create(null), { size: 8 }))).toBe(cacheKey({ size: 8 }))
})
