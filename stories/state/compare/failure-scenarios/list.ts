import { faults } from 'react-pattern-catalog/mocks'
import { INVOICE } from '#src/scenarios/fixtures'
import type { Provocation } from './play'

const TICK = `Tick “${INVOICE}”`
const LIST = 'Read the list'
const MARCH = 'Send the March invoice'
const APRIL = 'Send the April invoice'
const refusal = faults.status(500, 'The disk is full')

const staleSearch: Provocation = {
  name: 'A stale search',
  async script({ say, actions, sent, decide }) {
    await say('A search for “in” reaches the server, and its response is held up.')
    actions.search('in')
    await sent('Search “in”')
    await decide('Search “in”', 'request')

    await say('A search for “invoice” overtakes it.')
    actions.search('invoice')
    await sent('Search “invoice”')
    await decide('Search “invoice”', 'request')
    await decide('Search “invoice”', 'reply')

    await say('The older response arrives.')
    await decide('Search “in”', 'reply')
  },
  moral: 'The older response came last. The timelines show who aborted it and who only ignored it.',
}

const twoFailedEdits: Provocation = {
  name: 'Two failed edits',
  async script({ say, edit, sent, decide }) {
    await say('The first task is renamed.')
    edit({ title: MARCH })
    await sent(`Rename to “${MARCH}”`)

    await say('It is renamed again before the server has answered.')
    edit({ title: APRIL })

    await say('The first save fails.')
    await decide(`Rename to “${MARCH}”`, 'request', refusal)

    await say('The second fails too.')
    await sent(`Rename to “${APRIL}”`)
    await decide(`Rename to “${APRIL}”`, 'request', refusal)
  },
  moral: 'Neither rename was saved, so the first task should have its old title back.',
}

const refreshDuringSave: Provocation = {
  name: 'A refresh during a save',
  async script({ say, actions, edit, sent, decide }) {
    await say('The first task is ticked, and the save is slow.')
    edit({ done: true })
    await sent(TICK)

    await say('A refresh reads the list before the save has arrived.')
    actions.refresh()
    await sent(LIST)
    await decide(LIST, 'request')

    await say('The save goes through.')
    await decide(TICK, 'request')
    await decide(TICK, 'reply')

    await say('The old list arrives.')
    await decide(LIST, 'reply')
  },
  moral: 'The tick was saved, so a list from before it must not take it away.',
}

const lostResponse: Provocation = {
  name: 'A lost response',
  async script({ say, edit, sent, decide }) {
    await say('The first task is ticked, and the server saves it.')
    edit({ done: true })
    await sent(TICK)
    await decide(TICK, 'request')

    await say('The connection drops before the response.')
    await decide(TICK, 'reply', faults.drop())
  },
  moral: 'The request failed, but the server has the tick, and so should the board.',
}

export const PROVOCATIONS = [staleSearch, twoFailedEdits, refreshDuringSave, lostResponse]
