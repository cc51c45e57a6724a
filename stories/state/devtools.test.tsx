import { compose } from 'redux'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { reduxSagaStore } from 'react-pattern-catalog/stores/redux-saga'
import { reduxThunkStore } from 'react-pattern-catalog/stores/redux-thunk'
import { zustandStore } from 'react-pattern-catalog/stores/zustand'
import { DENTIST } from '#src/scenarios/fixtures'
import { runScenario } from '#src/scenarios/list'
import { runAsStory } from '#stories/support/testing/run-as-story'

const JUMP = 'fake/jump'

/** Fakes both of the extension's APIs. Each store that connects gets a history and a `jumpTo`. */
function installExtension() {
  const instances = []

  vi.stubGlobal('__REDUX_DEVTOOLS_EXTENSION_COMPOSE__', ({ name }) => {
    const instrument = (createStore) => (reducer) => {
      const history = []
      const store = createStore((state, action) =>
        action.type === JUMP ? action.state : reducer(state, action),
      )
      instances.push({ name, history, jumpTo: (state) => store.dispatch({ type: JUMP, state }) })
      function dispatch(action) {
        store.dispatch(action)
        history.push({ type: action.type, state: store.getState() })
        return action
      }
      return { ...store, dispatch }
    }
    return (...enhancers) => compose(...enhancers, instrument)
  })

  vi.stubGlobal('__REDUX_DEVTOOLS_EXTENSION__', {
    connect({ name }) {
      const instance = { name, history: [] }
      instances.push(instance)
      return {
        init() {},
        // With this API, state is sent as JSON text.
        send: ({ type }, state) => instance.history.push({ type, state: JSON.stringify(state) }),
        subscribe(listener) {
          instance.jumpTo = (state) =>
            listener({ type: 'DISPATCH', payload: { type: 'JUMP_TO_ACTION' }, state })
        },
      }
    },
  })

  // StrictMode makes a second store, which is never used.
  return () => instances.find(({ history }) => history.length > 0)
}

const run = (store, body) =>
  runAsStory(({ canvasElement, userEvent }) =>
    runScenario({ run: body }, { store, container: canvasElement, user: userEvent }),
  )

afterEach(() => vi.unstubAllGlobals())

describe.each([reduxThunkStore, reduxSagaStore, zustandStore])('$id', (store) => {
  test('shows its updates in the extension, by name', async () => {
    const connected = installExtension()
    await run(store, async ({ board, network, mount }) => {
      await mount()
      await board.toggle(DENTIST)
      await network.settled()
    })
    const types = connected().history.map(({ type }) => type)
    expect(connected().name).toBe(`Task board (${store.id})`)
    expect(types).toEqual(
      expect.arrayContaining(['list/pageLoaded', 'change/made', 'change/saved']),
    )
    expect(types.filter((type) => !/^\w+\/\w+$/.test(type))).toEqual([])
  })

  test('follows a jump to the past and back, and sends nothing', async () => {
    const connected = installExtension()
    await run(store, async ({ board, network, mount }) => {
      const isDone = () => board.get('checkbox', DENTIST).checked
      await mount()
      const { history, jumpTo } = connected()
      const [wasDone, past] = [isDone(), history.at(-1).state]
      await board.toggle(DENTIST)
      await network.settled()
      const [sent, present] = [network.log.entries().length, history.at(-1).state]

      jumpTo(past)
      await network.settled()
      expect(isDone()).toBe(wasDone)
      jumpTo(present)
      await network.settled()
      expect(isDone()).toBe(!wasDone)
      expect(network.log.entries()).toHaveLength(sent)
    })
  })
})
