import { renderToString } from 'react-dom/server'
import { expect, test } from 'vitest'
import { createTaskApi, TaskBoard } from 'react-pattern-catalog/board'
import { useToast } from 'react-pattern-catalog/patterns/toast'
import { checkScenario, checkSchedules } from 'react-pattern-catalog/scenarios'
import { contextReducerStore } from 'react-pattern-catalog/stores/context-reducer'
import { jotaiStore } from 'react-pattern-catalog/stores/jotai'
import { tanstackQueryStore } from 'react-pattern-catalog/stores/tanstack-query'
import { zustandStore as store } from 'react-pattern-catalog/stores/zustand'
import { textbookStore } from '#bench/stores/textbook/store'

const api = createTaskApi({ baseUrl: '/unused' })

test.each([
  [{ accounts: [] }, 'at least one name'],
  [{ pageSize: 0.5 }, 'but got 0.5'],
])('a board with %j throws an error that says why', (props, message) => {
  expect(() =>
    renderToString(<TaskBoard store={store} api={api} accounts={['ada']} {...props} />),
  ).toThrow(message)
})

// The Redux stores leave this to react-redux.
test.each([
  ...[contextReducerStore, jotaiStore, tanstackQueryStore, store].map(({ id, useStatus }) => [
    id,
    useStatus,
  ]),
  ['toast', useToast],
])('a hook of %s outside its provider says so', (_, useHook) => {
  const Stray = () => void useHook()
  expect(() => renderToString(<Stray />)).toThrow(/must be used inside .*Provider/)
})

test('the public checks pass a good store, and name the scenario that a bad one fails', async () => {
  await checkScenario('debounce', { store })
  await checkSchedules({ store, runs: 1 })
  await expect(checkScenario('rollback', { store: textbookStore })).rejects.toThrow(
    '“rollback” failed',
  )
})

test.each([
  [() => checkScenario('lode', { store }), 'no scenario “lode”'],
  [() => checkSchedules({ store, runs: 0 }), 'but is 0'],
  [() => checkSchedules({ store, replay: 'toggle:0' }), 'starts with "live"'],
  [() => checkSchedules({ store, replay: 'live,tick:0' }), '"tick:0" is not a step'],
])('the public checks refuse bad input (%#)', (run, message) =>
  expect(run()).rejects.toThrow(message),
)

test('a schedule catches a store that drops its edits', async () => {
  const dropsEdits = { ...store, useActions: () => ({ ...store.useActions(), save() {} }) }
  await expect(checkSchedules({ store: dropsEdits, replay: 'live,toggle:0' })).rejects.toThrow(
    'saved or reported',
  )
})
