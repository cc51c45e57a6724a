import { expect, test } from 'vitest'
import { initialState, listReducer } from './reducer'

const receivePage = (state, ids, next, request = state.progress.request) =>
  listReducer(state, { type: 'loaded', request, page: { items: ids.map((id) => ({ id })), next } })

test('a row that is in two pages is shown once, in its first position', () => {
  const first = receivePage(initialState('posts'), [9, 8], '8')
  const second = receivePage(listReducer(first, { type: 'moreRequested' }), [7, 9], null)
  expect(second.items.map(({ id }) => id)).toEqual([9, 8, 7])
})

test('a stale page from the previous source is ignored, even if it was not aborted', () => {
  const old = initialState('posts')
  const changed = listReducer(old, { type: 'sourceChanged', source: 'posts?place=quarry' })
  expect(receivePage(changed, [9], null, old.progress.request)).toBe(changed)
})
