import { expect, test, vi } from 'vitest'
import { createThunkStore, reserve } from './thunk'

test('a double click makes one reservation', async () => {
  const api = { reserve: vi.fn(() => Promise.resolve(3)) }
  const store = createThunkStore(api)

  await Promise.all([store.dispatch(reserve()), store.dispatch(reserve())])

  expect(api.reserve).toHaveBeenCalledTimes(1)
  expect(store.getState()).toEqual({ status: 'reserved', place: 3 })
})
