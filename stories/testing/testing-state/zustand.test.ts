import { expect, test, vi } from 'vitest'
import { createZustandStore } from './zustand'

test('a double click makes one reservation', async () => {
  const api = { reserve: vi.fn(() => Promise.resolve(3)) }
  const store = createZustandStore(api)

  await Promise.all([store.getState().reserve(), store.getState().reserve()])

  expect(api.reserve).toHaveBeenCalledTimes(1)
  expect(store.getState().reservation).toEqual({ status: 'reserved', place: 3 })
})
