import { checkEqual, CheckFailure } from './checks'
import { ADA, DENTIST, INSURANCE, INVOICE, LIN, OLD_INVOICES, PLANTS, PLUMBER } from './fixtures'
import { watch } from './page'
import type { Scenario } from './run'

const RENAMED = 'Send the invoice by post'
const CHASE = 'Chase the unpaid invoice'

export const liveUpdate: Scenario = {
  description:
    'Another user’s changes appear if they match the search. They do not overwrite an unsaved edit, and a late response does not undo them.',
  async run({ board, network, server, mount, task, step }) {
    await mount()
    await step('Another user’s add, toggle and delete appear', async () => {
      server.add({ owner: 'ada', title: 'Defrost the freezer' })
      server.edit(task(DENTIST).id, { done: true })
      server.remove(task(PLUMBER).id)
      await network.settled()
      board.expectServerRows()
    })
    await step('Their rename leaves an unsaved toggle in place', async () => {
      const save = network.holdNextRequest('update')
      await board.toggle(INVOICE)
      server.edit(task(INVOICE).id, { title: RENAMED })
      await network.settled()
      board.expectRow(RENAMED, { done: true, saving: true })
      await save.release()
    })
    await step('A late response does not undo their newer change', async () => {
      const response = network.holdNextResponse('update')
      await board.toggle(RENAMED)
      server.edit(task(RENAMED).id, { title: INVOICE })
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
    await step(
      'A malformed message is reported and skipped, and the next one is applied',
      async () => {
        network.sockets.send('{"type":"saved","task":')
        network.sockets.send('{"type":"saved","task":{"id":"seven"}}')
        server.edit(task(INVOICE).id, { done: true })
        await network.settled()
        board.expectAlert(/live update.*wrong shape/)
        board.expectServerRows()
      },
    )
  },
}

function checkGrowing(gaps: number[]): void {
  // Each wait must be at least 1.5 times the last, which jitter alone would not cause.
  if (gaps.every((gap, index) => gap >= 1.5 * (gaps[index - 1] ?? 0))) return
  throw new CheckFailure('The delays between retries', 'growing', `${gaps.join(', ')} ms`)
}

export const reconnect: Scenario = {
  description:
    'A dropped socket is shown and retried with back-off, and what was missed is fetched.',
  async run({ board, network, server, mount, task, step }) {
    const { sockets } = network
    const STEP_MS = 250

    async function msToNextAttempt(): Promise<number> {
      const before = sockets.attempts()
      for (let ms = STEP_MS; ms <= 30_000; ms += STEP_MS) {
        await board.wait(STEP_MS)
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
    await step('Each retry waits longer than the one before', async () => {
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
    await step(
      'After a stable connection, the back-off starts from a short delay again',
      async () => {
        await board.wait(60_000)
        checkEqual('Whether the wait is short again', (await dropOnce()) < longest, true)
      },
    )
    await step(
      'The back-off also applies to a socket that closes as soon as it opens',
      async () => {
        checkGrowing([await dropOnce(), await dropOnce()])
      },
    )
  },
}

export const socketCleanup: Scenario = {
  description:
    'Every socket is released, also one that has closed. There are never two, and none opens after unmounting.',
  async run({ board, network, server, mount, unmount, listeners, emit, step }) {
    const { sockets } = network
    async function drop(): Promise<void> {
      sockets.drop()
      sockets.allow()
      await network.settled()
    }
    async function expectSockets(count: number): Promise<void> {
      await board.wait(60_000)
      checkEqual('Calls of `listen` that were not released', listeners(), count)
      checkEqual('Open sockets', sockets.openCount(), count)
    }

    await mount()
    await step('Reconnecting releases the socket that closed', async () => {
      await drop()
      await expectSockets(1)
    })
    await step('A socket that reports twice that it closed is replaced once', async () => {
      const before = sockets.attempts()
      emit({ type: 'closed' })
      emit({ type: 'closed' })
      await expectSockets(1)
      checkEqual('New sockets', sockets.attempts() - before, 1)
    })
    await step('Switching accounts during the back-off leaves the new account’s', async () => {
      await drop()
      await board.selectAccount('lin')
      await expectSockets(1)
      server.add({ owner: 'lin', title: CHASE })
      await network.settled()
      board.expectTitles([CHASE, ...LIN])
      board.expectNoStatus()
    })
    await step('Unmounting during the back-off leaves none', async () => {
      await drop()
      await unmount()
      await expectSockets(0)
    })
  },
}

export const manyUpdates: Scenario = {
  description:
    'Thousands of live updates about other tasks do not make the board lose the few that matter.',
  async run({ board, network, server, mount, emit, task, step }) {
    function deleteThousands(): void {
      for (let id = 1000; id < 4000; id++) emit({ type: 'deleted', id })
    }

    await mount({ pageSize: 2 })
    await step('An update in the middle of them shows', async () => {
      const dentist = server.edit(task(DENTIST).id, { done: true })
      deleteThousands()
      if (dentist) emit({ type: 'saved', task: dentist })
      deleteThousands()
      await network.settled()
      board.expectRow(DENTIST, { done: true })
    })
    async function loadMoreDuring(change: () => unknown): Promise<void> {
      const page = network.holdNextResponse('list')
      await board.press('Load more')
      change()
      await network.settled()
      deleteThousands()
      await page.release()
    }
    await step('A page in flight leaves out a task that was deleted before them', async () => {
      await loadMoreDuring(() => server.remove(task(PLANTS).id))
      board.expectTitles([INVOICE, DENTIST, INSURANCE])
    })
    await step('A page in flight shows a rename that came before them', async () => {
      await loadMoreDuring(() => server.edit(task(OLD_INVOICES).id, { title: CHASE }))
      board.expectTitles([INVOICE, DENTIST, INSURANCE, PLUMBER, CHASE])
    })
  },
}
