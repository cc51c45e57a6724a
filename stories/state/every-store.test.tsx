import { describe, expect, test } from 'vitest'
import { userEvent as realUser } from 'vitest/browser'
import { runScenario, SCENARIOS } from '../../src/scenarios'
import { ADA, DENTIST } from '../../src/scenarios/fixtures'
import { runAsStory } from '../support/run-as-story'
import { STORES } from './support/stores'
import * as keyboard from './task-board/keyboard'
import { nothingTypedIsLost } from './task-board/typing'

const storyFiles = import.meta.glob('./*/*.stories.tsx', {
  query: '?raw',
  import: 'default',
  eager: true,
})

const run = (store, scenario, overrides) =>
  runAsStory(({ canvasElement, userEvent }) =>
    runScenario(scenario, {
      store,
      container: canvasElement,
      user: { ...userEvent, ...overrides },
    }),
  )

// React keeps an element's latest props on its node, and they are new after each render.
const propsOf = (node) => node[Object.keys(node).find((key) => key.startsWith('__reactProps'))]

describe.each(STORES.map((store) => [store.id, store]))('%s', (id, store) => {
  test('has a story for every scenario', () => {
    const ids = [...storyFiles[`./${id}/${id}.stories.tsx`].matchAll(/scenario\('(.+?)'\)/g)]
    expect(ids.map(([, name]) => name)).toEqual(Object.keys(SCENARIOS))
  })

  test.each(Object.entries({ ...keyboard, nothingTypedIsLost }))('%s', async (_, scenario) => {
    await expect(run(store, scenario)).resolves.toBeUndefined()
  })

  test('an edit renders its own row and no other', async () => {
    const subscribers = new Set()
    const counting = {
      ...store,
      useRow(key) {
        subscribers.add(key)
        return store.useRow(key)
      },
    }
    await run(counting, {
      async run({ board, mount, task }) {
        await mount()
        const items = ADA.map((title) => board.get('checkbox', title).closest('li'))
        const before = items.map(propsOf)
        subscribers.clear()
        await board.toggle(DENTIST)
        expect(ADA.filter((_, index) => propsOf(items[index]) !== before[index])).toEqual([DENTIST])
        // A context has no selectors: it wakes each row's shell, and `memo` stops it there.
        const woken = ADA.filter((title) => subscribers.has(task(title).key))
        expect(woken).toEqual(id === 'context-reducer' ? ADA : [DENTIST])
      },
    })
  })

  test('an account with nothing to select does not render in a loop', async () => {
    let renders = 0
    const counting = {
      ...store,
      useRowKeys(filter) {
        renders++
        return store.useRowKeys(filter)
      },
    }
    await run(counting, {
      async run({ board, network, mount }) {
        await mount()
        await board.selectAccount('noor')
        const settled = renders
        await network.settled()
        board.expectText(/No tasks yet/)
        expect(renders).toBe(settled)
      },
    })
  })
})

test.each(Object.entries(keyboard))('%s, with real keys', async (_, scenario) => {
  await expect(run(STORES[0], scenario, { keyboard: realUser.keyboard })).resolves.toBeUndefined()
})
