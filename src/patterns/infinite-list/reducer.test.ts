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

const receivePages = (pages, first = initialState('posts')) =>
  pages.reduce(
    (state, page) => receivePage(listReducer(state, { type: 'moreRequested' }), ...page),
    first,
  )

test.each([null, undefined, ''])('a cursor of %j ends the list', (next) => {
  expect(receivePages([[[9], next]]).progress.status).toBe('end')
})

test('cursors that go round in a circle are an error', () => {
  const { progress } = receivePages([
    [[9], 'a'],
    [[8], 'b'],
    [[7], 'a'],
  ])
  expect(progress.message).toMatch('leads back')
})

test('empty pages are passed over, until there are ten in a row', () => {
  const pages = Array.from({ length: 10 }, (_, index) => [[], `after-${index}`])
  expect(receivePages(pages.slice(1)).progress.status).toBe('idle')
  const stopped = receivePages(pages)
  expect(stopped.progress.message).toMatch('10 pages in a row')
  expect(receivePages([[[1], null]], stopped).items).toEqual([{ id: 1 }])
})

test('7 and "7" are one row, as they are one key to React', () => {
  expect(
    receivePages([
      [[7], 'a'],
      [['7'], null],
    ]).items,
  ).toHaveLength(1)
})
