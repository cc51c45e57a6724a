import { faults } from '../mocks'
import { checkEqual } from './checks'
import { DENTIST, INVOICE, PLUMBER } from './fixtures'
import { watch } from './page'
import type { Scenario } from './run'

const MARCH = 'Send the March invoice'
const APRIL = 'Send the April invoice'

export const optimistic: Scenario = {
  holds:
    'A tick or a rename shows before the server answers, and a slow save holds up no other task.',
  async run({ board, network, mount, task, step }) {
    await mount()
    const tick = network.holdNextRequest('update')
    const rename = network.holdNextRequest('update')
    await step('A tick and a rename show at once, marked as saving', async () => {
      await board.toggle(DENTIST)
      board.expectRow(DENTIST, { done: true, saving: true })
      board.expectText(/4 open/)
      await board.rename(INVOICE, MARCH)
      board.expectRow(MARCH, { saving: true })
    })
    await step('A third task is saved while those two wait', async () => {
      await board.toggle(PLUMBER)
      checkEqual('Whether the server has the tick', task(PLUMBER).done, true)
      board.expectRow(PLUMBER, { done: true })
    })
    await step('The slow saves land, and their marks go', async () => {
      await rename.release()
      await tick.release()
      board.expectRow(DENTIST, { done: true })
      board.expectRow(MARCH)
      board.expectServerRows()
    })
  },
}

export const rollback: Scenario = {
  holds: 'A failed save undoes that change alone, and says so.',
  async run({ board, network, mount, step }) {
    await mount()
    const tick = network.holdNextRequest('update')
    await step('While a tick waits, its task is renamed and another is ticked', async () => {
      await board.toggle(INVOICE)
      await board.rename(INVOICE, MARCH)
      await board.toggle(DENTIST)
    })
    await step('The tick fails, and only the tick is undone', async () => {
      await tick.fail(faults.status(500, 'The disk is full'))
      board.expectAlert(/invoice.*The disk is full/)
      board.expectRow(DENTIST, { done: true })
      board.expectRow(MARCH)
      board.expectServerRows()
    })
    await step('A failed rename is undone, and the message keeps the text', async () => {
      network.failNext('update', faults.status(500))
      await board.rename(MARCH, APRIL)
      board.expectRow(MARCH)
      board.expectAlert(new RegExp(APRIL))
    })
    await step('A task that was wrongly said to be gone is back after a refresh', async () => {
      network.failNext('update', faults.status(404))
      await board.toggle(PLUMBER)
      await board.press('Refresh')
      board.expectServerRows()
    })
  },
}

export const rapidEdits: Scenario = {
  holds: 'Tick, untick, tick: the saves go one at a time, in order, and the box never flickers.',
  async run({ board, network, mount, task, step }) {
    await mount()
    const wire = network.takeOver()
    const box = watch(board.root, (rows) => rows.find(({ title }) => title === INVOICE)?.done)
    const saves = (): number =>
      wire.waiting().filter(({ request }) => request.route === 'update').length

    await step('Three clicks put one save on the wire', async () => {
      for (let click = 0; click < 3; click++) await board.toggle(INVOICE)
      checkEqual('Saves on the wire', saves(), 1)
    })
    await step('Each save waits for the one before it', async () => {
      for (let [next] = wire.waiting(); next; [next] = wire.waiting()) {
        checkEqual('Whether two saves overlap', saves() > 1, false)
        next.decide()
        await network.settled()
      }
      wire.end()
    })
    await step('The box only ever followed the clicks', () => {
      checkEqual('The states of the box', box(), [false, true, false, true])
      checkEqual('Whether the server has the tick', task(INVOICE).done, true)
      board.expectServerRows()
    })
  },
}

export const twoFailures: Scenario = {
  holds: 'Two failed edits to one task end at the confirmed value, not at the first edit.',
  async run({ board, network, mount, step }) {
    await mount()
    const first = network.holdNextRequest('update')
    const second = network.holdNextRequest('update')
    await step('A task is renamed twice', async () => {
      await board.rename(INVOICE, MARCH)
      await board.rename(MARCH, APRIL)
      board.expectRow(APRIL, { saving: true })
    })
    await step('Both saves fail, and the confirmed title is back', async () => {
      await first.fail(faults.status(500))
      await second.fail(faults.status(500))
      checkEqual('The first title', board.titles()[0], INVOICE)
      board.expectServerRows()
      board.expectAlert(new RegExp(APRIL))
    })
  },
}

export const refreshDuringSave: Scenario = {
  holds: 'A list that was read before a save does not undo it, whichever response lands first.',
  async run({ board, network, mount, step }) {
    await mount()
    // The socket would repair the damage before it could be seen.
    const deliverFrames = network.sockets.holdFrames()

    for (const [title, listFirst] of [
      [INVOICE, true],
      [DENTIST, false],
    ] as const) {
      await step(
        `The old list lands ${listFirst ? 'before' : 'after'} the save’s response`,
        async () => {
          const box = watch(board.root, (rows) => rows.find((row) => row.title === title)?.done)
          const list = network.holdNextResponse('list')
          const save = network.holdNextRequest('update')
          await board.press('Refresh')
          await board.toggle(title)
          for (const hold of listFirst ? [list, save] : [save, list]) await hold.release()
          checkEqual('The states of the box', box(), [false, true])
        },
      )
    }
    await step('A task that was added during a refresh stays too', async () => {
      const list = network.holdNextResponse('list')
      await board.press('Refresh')
      await board.add('Descale the kettle')
      const top = watch(board.root, (rows) => rows[0]?.title)
      await list.release()
      checkEqual('The top row', top(), ['Descale the kettle'])
    })
    await step('The board ends equal to the server', async () => {
      deliverFrames()
      await network.settled()
      board.expectServerRows()
    })
  },
}
