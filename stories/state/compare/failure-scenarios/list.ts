import { faults } from 'react-pattern-catalog/mocks'
import { INVOICE } from '#src/scenarios/fixtures'
import type { FailureScenario } from './play'

const CHECK = `Check “${INVOICE}”`
const LIST = 'Load the list'
const MARCH = 'Send the March invoice'
const APRIL = 'Send the April invoice'
const serverError = faults.status(500, 'The disk is full')

const staleSearch: FailureScenario = {
  name: 'A stale search',
  async script({ narrate, actions, sent, decide }) {
    await narrate('A search for “in” reaches the server, and its response is held up.')
    actions.search('in')
    await sent('Search “in”')
    await decide('Search “in”', 'request')

    await narrate('A search for “invoice” overtakes it.')
    actions.search('invoice')
    await sent('Search “invoice”')
    await decide('Search “invoice”', 'request')
    await decide('Search “invoice”', 'reply')

    await narrate('The older response arrives.')
    await decide('Search “in”', 'reply')
  },
  conclusion:
    'The older response came last. The timelines show who aborted it and who only ignored it.',
}

const twoFailedEdits: FailureScenario = {
  name: 'Two failed edits',
  async script({ narrate, edit, sent, decide }) {
    await narrate('The first task is renamed.')
    edit({ title: MARCH })
    await sent(`Rename to “${MARCH}”`)

    await narrate('It is renamed again before the server has answered.')
    edit({ title: APRIL })

    await narrate('The first save fails.')
    await decide(`Rename to “${MARCH}”`, 'request', serverError)

    await narrate('The second fails too.')
    await sent(`Rename to “${APRIL}”`)
    await decide(`Rename to “${APRIL}”`, 'request', serverError)
  },
  conclusion: 'Neither rename was saved, so the first task should have its old title back.',
}

export const refreshDuringSave: FailureScenario = {
  name: 'A refresh during a save',
  async script({ narrate, actions, edit, sent, decide }) {
    await narrate('The first task is checked, and the save is slow.')
    edit({ done: true })
    await sent(CHECK)

    await narrate('A refresh fetches the list before the save has arrived.')
    actions.refresh()
    await sent(LIST)
    await decide(LIST, 'request')

    await narrate('The save goes through.')
    await decide(CHECK, 'request')
    await decide(CHECK, 'reply')

    await narrate('The stale list arrives.')
    await decide(LIST, 'reply')
  },
  conclusion:
    'The first task was checked during a refresh. The change was saved, so the stale list must not overwrite it.',
}

const lostResponse: FailureScenario = {
  name: 'A lost response',
  async script({ narrate, edit, sent, decide }) {
    await narrate('The first task is checked, and the server saves it.')
    edit({ done: true })
    await sent(CHECK)
    await decide(CHECK, 'request')

    await narrate('The connection drops before the response.')
    await decide(CHECK, 'reply', faults.drop())
  },
  conclusion: 'The request failed, but the server saved the change, so the board should show it.',
}

export const FAILURE_SCENARIOS = [staleSearch, twoFailedEdits, refreshDuringSave, lostResponse]
