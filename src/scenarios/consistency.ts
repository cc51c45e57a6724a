import { UNDO_MS } from './driver'
import { BOOKS, DENTIST, INSURANCE, INVOICE, OLD_INVOICES, PLUMBER } from './fixtures'
import type { Scenario } from './run'

const KETTLE = 'Descale the kettle'
const PAPERS = 'Shred the old papers'

export const laggingRead: Scenario = {
  description:
    'A list from a replica that lags takes back nothing that the server has confirmed: the higher version wins.',
  async run({ board, network, server, mount, unmount, lagReads, task, step }) {
    await mount()
    const catchUp = lagReads()

    await step('A saved toggle and another user’s rename survive a refresh', async () => {
      await board.toggle(INVOICE)
      server.edit(task(OLD_INVOICES).id, { title: PAPERS })
      await network.settled()
      await board.press('Refresh')
      board.expectRow(INVOICE, { done: true })
      board.expectServerRows()
    })
    await step('Deleted tasks stay away, and an added one stays', async () => {
      await board.press(`Delete ${DENTIST}`)
      await board.wait(UNDO_MS)
      server.remove(task(PLUMBER).id)
      await board.add(KETTLE)
      await board.press('Refresh')
      board.expectServerRows()
    })
    await step('A search shows the newer versions too', async () => {
      await board.search('invoice')
      board.expectServerRows()
      await board.search('')
      board.expectServerRows()
    })
    await step('Without a socket, a toggle and a delete survive a change of account', async () => {
      catchUp()
      await unmount()
      await mount({ live: false })
      lagReads()
      await board.toggle(INSURANCE)
      await board.press(`Delete ${BOOKS}`)
      await board.wait(UNDO_MS)
      await board.selectAccount('lin')
      await board.selectAccount('ada')
      board.expectServerRows()
    })
  },
}

export const missedDelete: Scenario = {
  description:
    'A task that was deleted while no socket could say so goes with the next list, even if this user has just saved it.',
  async run({ board, network, server, mount, unmount, task, step }) {
    async function deleteWhileOffline(title: string): Promise<void> {
      network.sockets.drop()
      server.remove(task(title).id)
      network.sockets.allow()
      await board.wait(3000)
    }

    await mount()
    await step('A task that was just added goes after reconnecting', async () => {
      await board.add(KETTLE)
      await deleteWhileOffline(KETTLE)
      board.expectServerRows()
    })
    await step('A late response does not bring one back for good', async () => {
      const response = network.holdNextResponse('update')
      await board.toggle(INVOICE)
      await deleteWhileOffline(INVOICE)
      await response.release()
      board.expectServerRows()
    })
    await step('Without a socket, a refresh removes it', async () => {
      await unmount()
      await mount({ live: false })
      await board.toggle(DENTIST)
      await board.add(PAPERS)
      server.remove(task(DENTIST).id)
      server.remove(task(PAPERS).id)
      await board.press('Refresh')
      board.expectServerRows()
    })
  },
}
