import { expect, test } from 'vitest'
import { useInfiniteList } from 'react-pattern-catalog/patterns/infinite-list'
import { renderHook } from '#stories/support/testing/render-hook'

const useList = (source) =>
  useInfiniteList({ source, loadPage: async () => ({ items: [{ id: source }], next: null }) })

test('a new source empties the list at once, and loads its own first page', () =>
  renderHook(useList, 'wrens', async (hook) => {
    await expect.poll(() => hook.current.items).toEqual([{ id: 'wrens' }])
    hook.rerender('owls')
    expect(hook.current).toMatchObject({ items: [], status: 'loading' })
    await expect.poll(() => hook.current.items).toEqual([{ id: 'owls' }])
  }))
