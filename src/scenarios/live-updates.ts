import { checkEqual, CheckFailure } from './checks'
import { ADA, DENTIST, INVOICE, OLD_INVOICES, PLUMBER } from './fixtures'
import { watch } from './page'
import type { Scenario } from './run'

const THEIRS = 'Send the invoice by post'
const CHASE = 'Chase the unpaid invoice'

export const liveUpdate: Scenario = {
  holds:
    'Another user’s changes appear if they match the search. They spare an unsaved edit, and a late response does not undo them.',
  async run({ board, network, server, mount, task, step }) {
    await mount()
    await step('Their add, tick and delete appear', async () => {
      server.add({ owner: 'ada', title: 'Defrost the freezer' })
      server.edit(task(DENTIST).id, { done: true })
      server.remove(task(PLUMBER).id)
      await network.settled()
      board.expectServerRows()
    })
    await step('Their rename leaves an unsaved tick in place', async () => {
      const save = network.holdNextRequest('update')
      await board.toggle(INVOICE)
      server.edit(task(INVOICE).id, { title: THEIRS })
      await network.settled()
      board.expectRow(THEIRS, { done: true, saving: true })
      await save.release()
    })
    await step('A late response does not undo their newer change', async () => {
      const response = network.holdNextResponse('update')
      await board.toggle(THEIRS)
      server.edit(task(THEIRS).id, { title: INVOICE })
      await response.release()
      board.expectRow(INVOICE)
    })
    await step('Only what matches the search appears', async () => {
      await board.search('invoice')
      server.add({ owner: 'ada', title: 'Feed the cat' })
      server.add({ owner: 'ada', title: CHASE })
      server.edit(task(OLD_INVOICES).id, { title: 'Shred the old papers' })
      await network.settled()
      board.expectTitles([CHASE, INVOICE])
    })
    await step('A late list does not bring back what they deleted', async () => {
      const list = network.holdNextResponse('list')
      await board.press('Refresh')
      server.remove(task(CHASE).id)
      await list.release()
      board.expectTitles([INVOICE])
    })
    await step('A bad frame is named and skipped, and the next one counts', async () => {
      network.sockets.send('{"type":"saved","task":')
      network.sockets.send('{"type":"saved","task":{"id":"seven"}}')
      server.edit(task(INVOICE).id, { done: true })
      await network.settled()
      board.expectAlert(/live update.*wrong shape/)
      board.expectServerRows()
    })
  },
}

function checkGrowing(gaps: number[]): void {
  // By a half at least, which jitter alone would not do.
  if (gaps.every((gap, index) => gap >= 1.5 * (gaps[index - 1] ?? 0))) return
  throw new CheckFailure('The waits between tries', 'growing', `${gaps.join(', ')} ms`)
}

export const reconnect: Scenario = {
  holds: 'A dropped socket is shown and retried with back-off, and what was missed is fetched.',
  async run({ board, network, server, mount, task, step }) {
    const { sockets } = network
    const TICK_MS = 250

    async function msToNextAttempt(): Promise<number> {
      const before = sockets.attempts()
      for (let ms = TICK_MS; ms <= 30_000; ms += TICK_MS) {
        await board.wait(TICK_MS)
        if (sockets.attempts() > before) return ms
      }
      throw new CheckFailure('A new connection', 'within 30 s', 'none')
    }

    await mount()
    await step('The drop is shown', async () => {
      sockets.drop()
      await network.settled()
      board.expectStatus(/Reconnecting/)
    })
    let longest = 0
    await step('Each try waits longer than the one before', async () => {
      const gaps = [await msToNextAttempt(), await msToNextAttempt(), await msToNextAttempt()]
      checkGrowing(gaps)
      longest = Math.max(...gaps)
    })
    await step('Once connected, it fetches what was missed', async () => {
      server.add({ owner: 'ada', title: 'Defrost the freezer' })
      server.edit(task(DENTIST).id, { done: true })
      server.remove(task(PLUMBER).id)
      const count = watch(board.root, (rows) => rows.length)
      sockets.allow()
      await msToNextAttempt()
      board.expectServerRows()
      board.expectNoStatus()
      checkEqual('The number of rows', count(), [ADA.length])
      checkEqual('Open sockets', sockets.openCount(), 1)
    })
    async function dropOnce(): Promise<number> {
      sockets.drop()
      sockets.allow()
      return msToNextAttempt()
    }
    await step('After a steady spell, a drop starts from a short wait again', async () => {
      await board.wait(60_000)
      checkEqual('Whether the wait is short again', (await dropOnce()) < longest, true)
    })
    await step('A socket that opens and closes at once is backed off from too', async () => {
      checkGrowing([await dropOnce(), await dropOnce()])
    })
  },
}
