import { flushSync } from 'react-dom'
import { expect, test } from 'vitest'
import { STORES, STORES_BY_NAME } from '#bench/stores/list'
import { runAsStory } from '#stories/support/testing/run-as-story'
import { expectAnswers } from '../expect-answers'
import { isNonBlocking, tears } from './checks'
import { createMutableStore } from './mutable-store'

async function tearingOf(store, readers) {
  return {
    startTransition: await tears(store, { via: 'startTransition', readers }),
    useDeferredValue: await tears(store, { via: 'useDeferredValue', readers }),
  }
}

test('each store tears and blocks as the page says', () =>
  runAsStory(async () => {
    const found = {}
    for (const [name, store] of Object.entries(STORES_BY_NAME)) {
      found[name] = {
        tearsOnMount: await tearingOf(store, 'mount'),
        tearsOnUpdate: await tearingOf(store, 'update'),
        nonBlocking: await isNonBlocking(store),
      }
    }
    await expectAnswers(found, '../answers/tearing.json')
  }))

test.each(['mount', 'update'])('a store that reads a mutable value tears on %s', (readers) =>
  runAsStory(async () => {
    const found = await tearingOf(createMutableStore(STORES[0]), readers)
    expect(found).toEqual({ startTransition: true, useDeferredValue: true })
  }),
)

test('a store that flushes its update is found to block', () =>
  runAsStory(async () => {
    const store = createMutableStore(STORES[0])
    function useActions() {
      const actions = store.useActions()
      return { ...actions, save: (change) => flushSync(() => actions.save(change)) }
    }
    expect(await isNonBlocking(store)).toBe(true)
    expect(await isNonBlocking({ ...store, useActions })).toBe(false)
  }))
