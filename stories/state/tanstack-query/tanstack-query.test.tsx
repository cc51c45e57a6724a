import { test } from 'vitest'
import { faults } from 'react-pattern-catalog/mocks'
import { tanstackQueryStore as store } from 'react-pattern-catalog/stores/tanstack-query'
import { DENTIST, INVOICE } from '#src/scenarios/fixtures'
import { runScenario } from '#src/scenarios/list'
import { runAsStory } from '#stories/support/testing/run-as-story'

const KETTLE = 'Descale the kettle'

const check = (run) =>
  runAsStory(({ canvasElement, userEvent }) =>
    runScenario({ run }, { store, container: canvasElement, user: userEvent }),
  )

test('a live update does not clear the error of a failed refresh', () =>
  check(async ({ board, network, server, mount, task }) => {
    await mount()
    network.failNext('list', faults.status(503))
    await board.press('Refresh')
    server.edit(task(DENTIST).id, { done: true })
    await network.settled()
    board.expectRow(DENTIST, { done: true })
    board.expectAlert(/503/)
  }))

test('an added task stays although the list has failed to load', () =>
  check(async ({ board, network, mount }) => {
    network.failAll('list', faults.status(503))
    await mount()
    await board.add(KETTLE)
    board.expectRow(KETTLE)
  }))

test('a saved edit stays on the old rows while a search loads', () =>
  check(async ({ board, network, mount }) => {
    await mount()
    network.holdNextResponse('list')
    await board.search('dentist')
    await board.toggle(INVOICE)
    board.expectRow(INVOICE, { done: true })
  }))
