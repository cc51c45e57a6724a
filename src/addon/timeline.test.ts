import { expect, test } from 'vitest'
import { layOutBars } from './timeline'

test('bars overlap as their requests did, with the idle time left out', () => {
  const rows = [{ startMs: 1000, endMs: 1200 }, { startMs: 1100, endMs: 1150 }, { startMs: 9000 }]
  expect(layOutBars(rows, 9200)).toEqual([
    { start: 0, length: 0.5 },
    { start: 0.25, length: 0.125 },
    { start: 0.5, length: 0.5 },
  ])
})
