import { expect, test } from 'vitest'
import { initialState, listReducer } from './reducer'

const arrive = (state, ids, next, read = state.progress.read) =>
  listReducer(state, { type: 'loaded', read, page: { items: ids.map((id) => ({ id })), next } })

test('a row that two pages share is shown once, where it first was', () => {
  const first = arrive(initialState('posts'), [9, 8], '8')
  const second = arrive(listReducer(first, { type: 'moreWanted' }), [7, 9], null)
  expect(second.items.map(({ id }) => id)).toEqual([9, 8, 7])
})

test('a page of the old source is ignored, although its loader took no signal', () => {
  const old = initialState('posts')
  const changed = listReducer(old, { type: 'sourceChanged', source: 'posts?place=quarry' })
  expect(arrive(changed, [9], null, old.progress.read)).toBe(changed)
})
