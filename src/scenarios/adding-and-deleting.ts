import { faults } from '../mocks'
import { checkEqual } from './checks'
import { UNDO_MS } from './driver'
import { ADA, DENTIST, INVOICE, PLANTS, PLUMBER } from './fixtures'
import { watch } from './page'
import type { Scenario } from './run'

const KETTLE = 'Descale the kettle'
const BIKE = 'Fix the bike light'

export const add: Scenario = {
  description:
    'A new row shows at once, and once. An edit made before it has an id is saved. A failed add restores the text.',
  async run({ board, network, mount, task, step }) {
    await mount()
    const deliverFrames = network.sockets.holdFrames()
    const response = network.holdNextResponse('create')
    const copies = watch(board.root, (rows) => rows.filter(({ title }) => title === KETTLE).length)

    await step('The row shows at once, trimmed', async () => {
      await board.add(`  ${KETTLE} `)
      board.expectTitles([KETTLE, ...ADA])
      board.expectRow(KETTLE, { saving: true })
      checkEqual('The text in the input', board.value('textbox', 'New task'), '')
    })
    await step('A toggle made before the id is known reaches the server', async () => {
      await board.toggle(KETTLE)
      deliverFrames()
      await response.release()
      checkEqual('Whether the server has the task as done', task(KETTLE).done, true)
      board.expectRow(KETTLE, { done: true })
    })
    await step('Neither the socket nor the response duplicated the row', () => {
      checkEqual('The copies of the row', copies(), [0, 1])
    })
    await step('A failed add restores the text, and Enter tries again', async () => {
      network.failNext('create', faults.status(507, 'The account is full'))
      await board.add(BIKE)
      board.expectAlert(/The account is full/)
      board.expectNoRow(BIKE)
      checkEqual('The text in the input', board.value('textbox', 'New task'), BIKE)
      await board.keys('{Enter}')
      board.expectRow(BIKE)
      board.expectNoAlert()
      board.expectServerRows()
    })
  },
}

export const undo: Scenario = {
  description:
    'A delete hides the row and is sent when the undo window closes. Undo sends nothing. A failed delete puts the row back.',
  async run({ board, network, mount, step }) {
    await mount()
    const expectDeletes = (count: number): void =>
      checkEqual('Deletes sent', network.requests('remove').length, count)

    await step('Undo puts the row back and sends nothing', async () => {
      await board.press(`Delete ${DENTIST}`)
      board.expectNoRow(DENTIST)
      await board.press('Undo')
      await board.wait(UNDO_MS * 2)
      board.expectTitles(ADA)
      expectDeletes(0)
    })
    await step('A failed delete puts the row back in its place', async () => {
      network.failNext('remove', faults.status(403, 'The task is locked'))
      await board.press(`Delete ${PLANTS}`)
      await board.wait(UNDO_MS)
      board.expectAlert(/The task is locked/)
      board.expectTitles(ADA)
    })
    await step('A delete is sent when its undo window closes, and no sooner', async () => {
      await board.press(`Delete ${DENTIST}`)
      await board.wait(UNDO_MS - 1)
      expectDeletes(1)
      await board.wait(1)
      expectDeletes(2)
      checkEqual('Whether Undo is offered', board.has('button', 'Undo'), false)
      board.expectNoRow(DENTIST)
    })
    await step('Of two deletes, Undo restores the later, and a refresh shows neither', async () => {
      await board.press(`Delete ${INVOICE}`)
      await board.press(`Delete ${PLUMBER}`)
      await board.press('Refresh')
      board.expectNoRow(INVOICE)
      board.expectNoRow(PLUMBER)
      await board.press('Undo')
      await board.wait(UNDO_MS)
      board.expectRow(PLUMBER)
      board.expectNoRow(INVOICE)
      board.expectServerRows()
    })
  },
}

export const lostResponse: Scenario = {
  description:
    'The server saved, but its response never came: the board ends equal to the server, with no duplicate.',
  async run({ board, network, mount, server, step }) {
    await mount()
    // With socket messages held, the store has to refetch to learn the outcome.
    network.sockets.holdFrames()

    await step('The response to a toggle is lost', async () => {
      const response = network.holdNextResponse('update')
      await board.toggle(INVOICE)
      await response.fail(faults.drop())
      board.expectRow(INVOICE, { done: true })
    })
    await step('The response to a delete never comes', async () => {
      network.holdNextResponse('remove')
      await board.press(`Delete ${DENTIST}`)
      await board.wait(UNDO_MS)
      await board.wait(10_000)
      board.expectServerRows()
    })
    await step('The response to an add is lost', async () => {
      const response = network.holdNextResponse('create')
      await board.add(KETTLE)
      await response.fail(faults.drop())
      board.expectServerRows()
      checkEqual('The text in the input', board.value('textbox', 'New task'), '')
    })
    await step('Retrying an add whose outcome is unknown makes no duplicate', async () => {
      const stopFailing = network.failAll('list', faults.drop())
      const response = network.holdNextResponse('create')
      await board.add(BIKE)
      await response.fail(faults.drop())
      stopFailing()
      await board.keys('{Enter}')
      checkEqual('Copies on the server', server.tasks('ada', BIKE).length, 1)
      board.expectServerRows()
    })
  },
}
