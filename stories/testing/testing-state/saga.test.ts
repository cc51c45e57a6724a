import { expect, test, vi } from 'vitest'
import { createSagaStore } from './saga'

test('a double click makes one reservation', async () => {
  const api = { reserve: vi.fn(() => Promise.resolve(3)) }
  const store = createSagaStore(api)

  store.dispatch({ type: 'requested' })
  store.dispatch({ type: 'requested' })

  await expect.poll(() => store.getState()).toEqual({ status: 'reserved', place: 3 })
  expect(api.reserve).toHaveBeenCalledTimes(1)
})
