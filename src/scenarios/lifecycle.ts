import { faults } from '../mocks'
import { checkEqual } from './checks'
import { UNDO_MS } from './driver'
import { ADA, DENTIST, INVOICE, LIN, PLUMBER } from './fixtures'
import { watch } from './page'
import type { Scenario } from './run'

const MARCH = 'Send the March invoice'
const KETTLE = 'Descale the kettle'

export const switchAccount: Scenario = {
  description:
    'The old account’s rows disappear at once, and no late response brings them back. Its edits are still saved.',
  async run({ board, network, server, mount, task, step }) {
    await mount()
    const toggleSave = network.holdNextResponse('update')
    const failingSave = network.holdNextRequest('update')
    const create = network.holdNextRequest('create')
    const oldList = network.holdNextResponse('list')

    await step('Ada has saves, a delete and a refresh in progress', async () => {
      await board.toggle(INVOICE)
      await board.toggle(PLUMBER)
      await board.rename(INVOICE, MARCH)
      await board.add(KETTLE)
      await board.press(`Delete ${DENTIST}`)
      await board.press('Refresh')
    })
    await step('Her rows disappear before Lin’s arrive', async () => {
      const newList = network.holdAll('list')
      await board.selectAccount('lin')
      board.expectTitles([])
      await newList.release()
      board.expectTitles(LIN)
    })
    await step('No late response or failure brings them back', async () => {
      const titles = watch(board.root, (rows) => rows.map(({ title }) => title))
      await oldList.release()
      await toggleSave.release()
      await create.release()
      await failingSave.fail(faults.status(500))
      await board.wait(UNDO_MS)
      checkEqual('The lists shown', titles(), [LIN])
      board.expectAlert(new RegExp(PLUMBER))
    })
    await step('The socket is Lin’s now', async () => {
      server.add({ owner: 'lin', title: 'Book the meeting room' })
      await network.settled()
      board.expectServerRows()
      checkEqual('Open sockets', network.sockets.openCount(), 1)
    })
    await step('Ada’s edits were saved', async () => {
      checkEqual('Whether the server has the task as done', task(MARCH).done, true)
      await board.selectAccount('ada')
      board.expectRow(KETTLE)
      board.expectNoRow(DENTIST)
      board.expectServerRows()
    })
  },
}

export const leave: Scenario = {
  description:
    'Unmounting aborts list requests, closes the socket and still sends what is queued. After remounting, one click is one request.',
  async run({ board, network, server, mount, unmount, task, step }) {
    await mount()
    const toggleSave = network.holdNextResponse('update')
    const create = network.holdNextRequest('create')
    network.holdNextResponse('list')

    await step('The board unmounts with requests in flight', async () => {
      await board.toggle(INVOICE)
      await board.rename(INVOICE, MARCH)
      await board.add(KETTLE)
      await board.toggle(KETTLE)
      await board.press(`Delete ${DENTIST}`)
      await board.press('Refresh')
      await unmount()
    })
    const listRequests = network.requests('list')
    const attempts = network.sockets.attempts()
    await step('The list request is aborted and the socket is closed', () => {
      checkEqual('The last list request', listRequests.at(-1)?.outcome, 'aborted')
      checkEqual('Open sockets', network.sockets.openCount(), 0)
    })
    await step('The queued edits and the delete are still sent, and nothing else is', async () => {
      await toggleSave.release()
      await create.release()
      await board.wait(60_000)
      checkEqual(
        'Whether the server has both tasks as done',
        [task(MARCH).done, task(KETTLE).done],
        [true, true],
      )
      checkEqual('Copies of the deleted task', server.tasks('ada', DENTIST).length, 0)
      checkEqual('Further list requests', network.requests('list').length - listRequests.length, 0)
      checkEqual('Further sockets', network.sockets.attempts() - attempts, 0)
    })
    await step('After remounting, one click is one request', async () => {
      await mount()
      const before = network.log.entries().length
      await board.toggle(PLUMBER)
      await board.press('Refresh')
      const sent = network.log
        .entries()
        .slice(before)
        .map(({ method }) => method)
      checkEqual('The requests', sent, ['PATCH', 'GET'])
      board.expectServerRows()
    })
  },
}

export const twoBoards: Scenario = {
  description: 'Two boards with the same store on one page share nothing.',
  async run({ addHarness, step, ...first }) {
    // The two servers use the same keys and ids, so anything that is shared collides.
    const second = addHarness()
    await first.mount()
    await second.mount()

    await step('A slow save on one neither shows on the other nor blocks it', async () => {
      const save = first.network.holdNextRequest('update')
      await first.board.toggle(INVOICE)
      second.board.expectRow(INVOICE)
      await second.board.rename(INVOICE, MARCH)
      second.board.expectRow(MARCH)
      first.board.expectRow(INVOICE, { done: true, saving: true })
      await save.fail(faults.status(500))
      first.board.expectAlert(/500/)
      second.board.expectNoAlert()
    })
    await step('A request on one does not cancel a request on the other', async () => {
      const search = first.network.holdNextResponse('list')
      await first.board.search('dentist')
      await second.board.selectAccount('lin')
      await search.release()
      first.board.expectTitles([DENTIST])
      second.board.expectTitles(LIN)
    })
    await step('One unmounts, and the other still gets live updates', async () => {
      await second.unmount()
      first.server.edit(first.task(DENTIST).id, { done: true })
      await first.network.settled()
      first.board.expectRow(DENTIST, { done: true })
    })
  },
}

export const survivesABug: Scenario = {
  description:
    'An unexpected exception in one operation is reported, and the next operation works.',
  async run({ board, mount, breakNext, task, step }) {
    await mount()
    await step('A bug in a list request is reported, and the next one works', async () => {
      breakNext('list', new TypeError('token is undefined'))
      await board.search('dentist')
      board.expectAlert(/token is undefined/)
      await board.search('')
      board.expectTitles(ADA)
      board.expectNoAlert()
    })
    await step('A bug in a save is reported, and the next save of that task works', async () => {
      breakNext('update', new TypeError('patch is not a function'))
      await board.toggle(INVOICE)
      board.expectAlert(/patch is not a function/)
      board.expectRow(INVOICE)
      await board.toggle(INVOICE)
      checkEqual('Whether the server has the task as done', task(INVOICE).done, true)
      board.expectServerRows()
    })
  },
}
