import { useState } from 'react'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { userEvent as realUser } from 'vitest/browser'
import { faults, startMockWorker } from 'react-pattern-catalog/mocks'
import { STORES } from '#bench/stores/list'
import { UNDO_MS } from '#src/scenarios/driver'
import { ADA, DENTIST, INVOICE } from '#src/scenarios/fixtures'
import { runScenario, SCENARIOS } from '#src/scenarios/list'
import { runAsStory } from '#stories/support/testing/run-as-story'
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

test('STORES_BY_NAME has every folder of src/stores', () => {
  const folders = Object.keys(import.meta.glob('../../src/stores/*/index.tsx'))
  expect(STORES.map(({ id }) => id).sort()).toEqual(
    folders.map((file) => file.split('/').at(-2)).sort(),
  )
})

describe.each(STORES.map((store) => [store.id, store]))('%s', (id, store) => {
  test('has a story for every scenario', () => {
    const ids = [...storyFiles[`./${id}/${id}.stories.tsx`].matchAll(/scenario\('(.+?)'\)/g)]
    expect(ids.map(([, name]) => name)).toEqual(Object.keys(SCENARIOS))
  })

  test.each(Object.entries({ ...keyboard, nothingTypedIsLost }))('%s', async (_, scenario) => {
    await expect(run(store, scenario)).resolves.toBeUndefined()
  })

  test('calls the API’s functions as methods, which a class needs', async () => {
    const detached = []
    function Provider({ options, children }) {
      const [watched] = useState(() => {
        const api = {}
        for (const name in options.api) {
          api[name] = function (...args) {
            if (this !== api) detached.push(name)
            return options.api[name](...args)
          }
        }
        return { ...options, api }
      })
      return <store.Provider options={watched}>{children}</store.Provider>
    }
    await run({ ...store, Provider }, SCENARIOS.optimistic)
    expect(detached).toEqual([])
  })

  test('an edit re-renders its own row and no other', () =>
    run(store, {
      async run({ board, mount }) {
        await mount()
        const items = ADA.map((title) => board.get('checkbox', title).closest('li'))
        const before = items.map(propsOf)
        await board.toggle(DENTIST)
        expect(ADA.filter((_, index) => propsOf(items[index]) !== before[index])).toEqual([DENTIST])
      },
    }))

  test('a task is removed when a save finds that it has been deleted', () =>
    run(store, {
      async run({ board, mount, server, task }) {
        await mount({ live: false })
        server.remove(task(DENTIST).id)
        await board.toggle(DENTIST)
        expect(board.titles()).not.toContain(DENTIST)
      },
    }))

  test('pending changes are oldest first, whatever their kind', () => {
    let pending
    const watched = { ...store, usePending: () => (pending = store.usePending()) }
    const types = () => pending.map(({ type }) => type)
    return run(watched, {
      async run({ board, mount, network }) {
        await mount()
        network.takeOver()
        await board.press(`Delete ${DENTIST}`)
        await board.toggle(INVOICE)
        await board.add('Descale the kettle')
        expect(types()).toEqual(['delete', 'edit', 'add'])
        await board.wait(UNDO_MS)
        expect(types()).toEqual(['delete', 'edit', 'add'])
      },
    })
  })

  test('a save that ends while a page loads does not cancel it', () =>
    run(store, {
      async run({ board, mount, network }) {
        await mount({ pageSize: 2, live: false })
        const [save, page] = ['update', 'list'].map((route) => network.holdNextResponse(route))
        await board.toggle(DENTIST)
        await board.press('Load more')
        await save.release()
        await page.release()
        board.expectTitles(ADA.slice(0, 4))
      },
    }))

  test('a page that failed can be tried again after a save', () =>
    run(store, {
      async run({ board, mount, network }) {
        await mount({ pageSize: 2 })
        network.failNext('list', faults.status(503))
        await board.press('Load more')
        await board.toggle(DENTIST)
        await board.press('Try again')
        board.expectTitles(ADA.slice(0, 4))
      },
    }))

  test('a refresh during an undo window loses no other row', () =>
    run(store, {
      async run({ board, mount }) {
        await mount({ pageSize: 2 })
        await board.press('Load more')
        await board.press(`Delete ${INVOICE}`)
        await board.press('Refresh')
        board.expectTitles(ADA.slice(1, 4))
      },
    }))

  test('a deleted task stays away after thousands of other deletes', () =>
    run(store, {
      async run({ board, mount, network, server, task, emit }) {
        await mount()
        await board.toggle(DENTIST)
        server.remove(task(DENTIST).id)
        await network.settled()
        for (let id = 1000; id < 4000; id++) emit({ type: 'deleted', id })
        await network.settled()
        await board.press('Refresh')
        board.expectServerRows()
      },
    }))

  test('reconnects if a socket reports that it closed before `listen` has returned', async () => {
    let isOffline = true
    function Provider({ options, children }) {
      const [offline] = useState(() => {
        function listen(owner, onMessage) {
          if (!isOffline) return options.api.listen(owner, onMessage)
          onMessage({ type: 'closed' })
          return () => {}
        }
        return { ...options, api: { ...options.api, listen } }
      })
      return <store.Provider options={offline}>{children}</store.Provider>
    }
    await run(
      { ...store, Provider },
      {
        async run({ board, mount, listeners }) {
          await mount()
          board.expectStatus(/Reconnecting/)
          isOffline = false
          await board.wait(5000)
          expect(listeners()).toBe(1)
          board.expectNoStatus()
        },
      },
    )
  })

  test('a keystroke aborts the previous search, without an error', () =>
    run(store, {
      async run({ board, mount, network }) {
        await mount()
        network.holdNextResponse('list')
        await board.search('in')
        await board.keys('v')
        expect(network.requests('list').at(-1).outcome).toBe('aborted')
        board.expectNoAlert()
      },
    }))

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
      async run({ board, mount }) {
        await mount()
        renders = 0
        await board.selectAccount('noor')
        board.expectText(/No tasks yet/)
        // React gives up on a loop after 50 rounds, each of which would count here at least once.
        expect(renders).toBeLessThan(50)
      },
    })
  })
})

test.each(Object.entries(keyboard))('%s, with real keys', async (_, scenario) => {
  await expect(run(STORES[0], scenario, { keyboard: realUser.keyboard })).resolves.toBeUndefined()
})

test('the browser is told to ask before closing, but only while a change is pending', async () => {
  // A real event would also reach MSW, which stops mocking when it sees one.
  await startMockWorker()
  const listeners = new Set()
  for (const [method, verb] of [
    ['addEventListener', 'add'],
    ['removeEventListener', 'delete'],
  ]) {
    const real = window[method].bind(window)
    const spy = vi
      .spyOn(window, method)
      .mockImplementation((type, listener, options) =>
        type === 'beforeunload' ? listeners[verb](listener) : real(type, listener, options),
      )
    onTestFinished(() => spy.mockRestore())
  }
  function wouldAsk() {
    const event = new Event('beforeunload', { cancelable: true })
    for (const listener of listeners) listener(event)
    return event.defaultPrevented
  }
  await run(STORES[0], {
    async run({ board, mount }) {
      await mount()
      await board.press(`Delete ${DENTIST}`)
      expect(wouldAsk()).toBe(true)
      await board.press('Undo')
      expect(wouldAsk()).toBe(false)
    },
  })
})
