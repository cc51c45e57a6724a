import { expect, test } from 'vitest'
import {
  InfiniteList,
  useInfiniteList,
  VirtualInfiniteList,
} from 'react-pattern-catalog/patterns/infinite-list'
import { renderHook } from '#stories/support/testing/render-hook'
import { renderStory } from '#stories/support/testing/render-story'

const useList = (source) =>
  useInfiniteList({ source, loadPage: async () => ({ items: [{ id: source }], next: null }) })

test('a new source empties the list at once, and loads its own first page', () =>
  renderHook(useList, 'wrens', async (hook) => {
    await expect.poll(() => hook.current.items).toEqual([{ id: 'wrens' }])
    hook.rerender('owls')
    expect(hook.current).toMatchObject({ items: [], status: 'loading' })
    await expect.poll(() => hook.current.items).toEqual([{ id: 'owls' }])
  }))

test.each([
  ['no items', { results: [] }, '`items`'],
  ['no ids', { items: [{}, {}], next: null }, 'no `id`'],
  ['a rounded id', { items: [{ id: 2 ** 60 }], next: null }, 'past 2^53'],
])('a page with %s names the cause', (_, page, cause) =>
  renderHook(useInfiniteList, { source: 'posts', loadPage: async () => page }, (hook) =>
    expect.poll(() => hook.current.message).toContain(cause),
  ),
)

test.each([
  ['plain', InfiniteList],
  ['virtual', VirtualInfiniteList],
])('the texts of the %s list can be replaced, and a row height of 0 does no harm', (_, List) => {
  const items = Array.from({ length: 200 }, (_, id) => ({ id }))
  const labels = { loadMore: 'Meer', loaded: (count) => `${count} geladen` }
  function Posts() {
    const list = useInfiniteList({ source: 'posts', loadPage: async () => ({ items, next: 'b' }) })
    return (
      <List list={list} label="Posts" labels={labels} autoLoad={false} estimatedRowHeight={0}>
        {({ id }) => `Post ${id}`}
      </List>
    )
  }
  return renderStory(<Posts />, async ({ canvas }) => {
    await canvas.findByText('Meer')
    await canvas.findByText('Post 0')
    expect(canvas.getByRole('status').textContent).toBe('200 geladen')
  })
})
