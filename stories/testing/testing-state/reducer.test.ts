import { expect, test } from 'vitest'
import { reducer } from './reducer'

test('a reservation keeps its place in the queue', () => {
  const next = reducer({ status: 'saving' }, { type: 'reserved', place: 3 })

  expect(next).toEqual({ status: 'reserved', place: 3 })
})
