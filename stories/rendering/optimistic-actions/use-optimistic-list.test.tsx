import { startTransition, useState } from 'react'
import { expect, test } from 'vitest'
import { pageIdle } from 'react-pattern-catalog/mocks'
import { useOptimisticList } from 'react-pattern-catalog/patterns/use-optimistic-list'
import { renderHook } from '#stories/support/testing/render-hook'

function useList() {
  const [saved, setSaved] = useState([])
  const { pending, add } = useOptimisticList(saved)
  const post = (id, response) =>
    startTransition(() =>
      add({ id }, async () => {
        await response
        startTransition(() => setSaved((list) => [...list, { id }]))
      }),
    )
  return { post, shown: [...saved, ...pending].map(({ id }) => id).join() }
}

test('an item that is saved in a transition stays while that waits for another action', () =>
  renderHook(useList, null, async (hook) => {
    const responses = [Promise.withResolvers(), Promise.withResolvers()]
    hook.current.post('a', responses[0].promise)
    hook.current.post('b', responses[1].promise)
    for (const { resolve } of responses) {
      resolve()
      await pageIdle()
      expect.soft(hook.current.shown).toBe('a,b')
    }
  }))

test('an item that is saved under a numeric id, then deleted, does not come back', () =>
  renderHook(useOptimisticList, [], async (hook) => {
    const response = Promise.withResolvers()
    startTransition(() => hook.current.add({ id: '7' }, () => response.promise))
    await expect.poll(() => hook.current.pending).toHaveLength(1)
    for (const saved of [[{ id: 7 }], []]) {
      hook.rerender(saved)
      expect.soft(hook.current.pending).toEqual([])
    }
    response.resolve()
    await pageIdle()
  }))
