import { expect, test } from 'vitest'
import { contrast } from './contrast'

test.each([
  ['rgb(0, 0, 0)', 21],
  ['rgb(118, 118, 118)', 4.54],
  ['rgb(255, 0, 0)', 4],
  ['rgb(255, 255, 255)', 1],
])('%s on white is %d to 1', (colour, ratio) => {
  expect(contrast(colour, 'rgb(255, 255, 255)')).toBeCloseTo(ratio, 2)
})
