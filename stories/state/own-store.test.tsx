import { expect, test } from 'vitest'
import { checkScenario } from 'react-pattern-catalog/scenarios'
import { zustandStore as store } from 'react-pattern-catalog/stores/zustand'
import { playsRollback } from './support/own-store-story'

test('the manual’s play function runs a scenario in a story', async () => {
  await expect(playsRollback.run()).resolves.toBeUndefined()
})

test('a request that a store never sends is reported with its scenario, step and log', async () => {
  const idle = { ...store, useActions: () => ({ ...store.useActions(), refresh() {} }) }
  await expect(checkScenario('refresh-during-save', { store: idle })).rejects.toThrow(
    /“refresh-during-save” failed at the step[^]*Requests:\n +GET/,
  )
})
