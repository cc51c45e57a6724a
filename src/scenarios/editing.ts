import { faults } from '../mocks'
import { checkEqual } from './checks'
import { DENTIST, INVOICE, PLUMBER } from './fixtures'
import { watch } from './page'
import type { Scenario } from './run'

const MARCH = 'Send the March invoice'
const APRIL = 'Send the April invoice'

export const optimistic: Scenario = {
  description:
    'A toggle or a rename shows before the server responds, and a slow save blocks no other task.',
  async run({ board, network, mount, task, step }) {
    await mount()
    const toggleSave = network.holdNextRequest('update')
    const rename = network.holdNextRequest('update')
    await step('A toggle and a rename show at once, marked as saving', async () => {
      await board.toggle(DENTIST)
      board.expectRow(DENTIST, { done: true, saving: true })
      board.expectText(/4 open/)
      await board.rename(INVOICE, MARCH)
      board.expectRow(MARCH, { saving: true })
    })
    await step('A third task is saved while those two wait', async () => {
      await board.toggle(PLUMBER)
      checkEqual('Whether the server has the task as done', task(PLUMBER).done, true)
      board.expectRow(PLUMBER, { done: true })
    })
    await step('The slow saves finish, and their spinners disappear', async () => {
      await rename.release()
      await toggleSave.release()
      board.expectRow(DENTIST, { done: true })
      board.expectRow(MARCH)
      board.expectServerRows()
    })
  },
}

export const rollback: Scenario = {
  description: 'A failed save rolls back only that change, and shows an error.',
  async run({ board, network, mount, step }) {
    await mount()
    const toggleSave = network.holdNextRequest('update')
    await step('While a toggle is saving, its task is renamed and another is toggled', async () => {
      await board.toggle(INVOICE)
      await board.rename(INVOICE, MARCH)
      await board.toggle(DENTIST)
    })
    await step('The toggle fails, and only the toggle is rolled back', async () => {
      await toggleSave.fail(faults.status(500, 'The disk is full'))
      board.expectAlert(/invoice.*The disk is full/)
      board.expectRow(DENTIST, { done: true })
      board.expectRow(MARCH)
      board.expectServerRows()
    })
    await step('A failed rename is rolled back, and the message keeps the text', async () => {
      network.failNext('update', faults.status(500))
      await board.rename(MARCH, APRIL)
      board.expectRow(MARCH)
      board.expectAlert(new RegExp(APRIL))
    })
    await step('A task that wrongly got a 404 is back after a refresh', async () => {
      network.failNext('update', faults.status(404))
      await board.toggle(PLUMBER)
      await board.press('Refresh')
      board.expectServerRows()
    })
  },
}

export const rapidEdits: Scenario = {
  description:
    'Check, uncheck, check: the saves are sent one at a time, in order, and the checkbox never flickers.',
  async run({ board, network, mount, task, step }) {
    await mount()
    const held = network.takeOver()
    const checked = watch(board.root, (rows) => rows.find(({ title }) => title === INVOICE)?.done)
    const saves = (): number =>
      held.waiting().filter(({ request }) => request.route === 'update').length

    await step('After three clicks, only one save is in flight', async () => {
      for (let click = 0; click < 3; click++) await board.toggle(INVOICE)
      checkEqual('Saves in flight', saves(), 1)
    })
    await step('Each save waits for the one before it', async () => {
      for (let [next] = held.waiting(); next; [next] = held.waiting()) {
        checkEqual('Whether two saves overlap', saves() > 1, false)
        next.decide()
        await network.settled()
      }
      held.end()
    })
    await step('The checkbox changed only when it was clicked', () => {
      checkEqual('The states of the checkbox', checked(), [false, true, false, true])
      checkEqual('Whether the server has the task as done', task(INVOICE).done, true)
      board.expectServerRows()
    })
  },
}

export const twoFailures: Scenario = {
  description: 'Two failed edits to one task end at the confirmed value, not at the first edit.',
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
  description:
    'A list that was fetched before a save does not overwrite it, whichever response arrives first.',
  async run({ board, network, mount, step }) {
    await mount()
    // Hold socket messages, which would correct the list before a bug could be seen.
    const deliverFrames = network.sockets.holdFrames()

    for (const [title, listFirst] of [
      [INVOICE, true],
      [DENTIST, false],
    ] as const) {
      await step(
        `The stale list arrives ${listFirst ? 'before' : 'after'} the save’s response`,
        async () => {
          const checked = watch(board.root, (rows) => rows.find((row) => row.title === title)?.done)
          const list = network.holdNextResponse('list')
          const save = network.holdNextRequest('update')
          await board.press('Refresh')
          await board.toggle(title)
          for (const hold of listFirst ? [list, save] : [save, list]) await hold.release()
          checkEqual('The states of the checkbox', checked(), [false, true])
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
