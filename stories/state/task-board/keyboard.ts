import { faults } from 'react-pattern-catalog/mocks'
import { checkEqual, checkMatch } from '#src/scenarios/checks'
import { UNDO_MS } from '#src/scenarios/driver'
import { ADA, BOOKS, DENTIST, INSURANCE, INVOICE, PLANTS } from '#src/scenarios/fixtures'
import type { Scenario } from '#src/scenarios/list'

function expectFocus(name: string): void {
  const { ariaLabel, textContent } = document.activeElement ?? document.body
  checkEqual('The focus', ariaLabel ?? textContent, name)
}

function expectAnnounced(root: HTMLElement, pattern: RegExp): void {
  const regions = Array.from(root.querySelectorAll('[aria-live]'), (region) => region.textContent)
  checkMatch('The live regions', regions.join(' '), pattern)
}

export const keyboardAlone: Scenario = {
  description:
    'Everything works by keyboard, the focus is never dropped, and each change is announced.',
  async run({ board, network, mount, task, step }) {
    await mount()
    await step('Space toggles a task, and the count is announced', async () => {
      board.get('checkbox', DENTIST).focus()
      await board.keys(' ')
      board.expectRow(DENTIST, { done: true })
      expectAnnounced(board.root, /4 open/)
    })
    await step('Escape cancels a rename, and the focus returns to its button', async () => {
      await board.keys('{Tab}{Enter}')
      expectFocus('Title')
      await board.keys('{End} soon{Escape}')
      expectFocus(`Rename ${DENTIST}`)
      checkEqual('Saves sent', network.requests('update').length, 1)
    })
    await step('Enter saves it', async () => {
      await board.keys('{Enter}')
      await board.keys('{End} soon{Enter}')
      expectFocus(`Rename ${DENTIST} soon`)
      expectAnnounced(board.root, /Renamed to “Book the dentist soon”/)
    })
    await step('After a delete the next row has the focus, and Ctrl+Z undoes it', async () => {
      await board.keys('{Tab}{Enter}')
      expectFocus(PLANTS)
      expectAnnounced(board.root, /Deleted “Book the dentist soon”/)
      await board.keys('{Control>}z{/Control}')
      board.expectRow(`${DENTIST} soon`, { done: true })
      expectAnnounced(board.root, /Restored/)
    })
    await step('The Undo button hands the focus to the restored row', async () => {
      await board.press(`Delete ${INSURANCE}`)
      board.get('button', 'Undo').focus()
      await board.keys('{Enter}')
      expectFocus(INSURANCE)
    })
    await step('After the last row is deleted, the one above has it', async () => {
      board.get('button', `Delete ${BOOKS}`).focus()
      await board.keys('{Enter}')
      await board.wait(UNDO_MS)
      expectFocus(task(ADA.at(-2) ?? '').title)
    })
    await step('After the only row is deleted, the new task input has it', async () => {
      await board.search('send')
      board.get('button', `Delete ${INVOICE}`).focus()
      await board.keys('{Enter}')
      expectFocus('New task')
    })
  },
}

export const removedButtons: Scenario = {
  description: 'When Try again or Load more is removed, the focus moves to the rows.',
  async run({ board, network, mount, step }) {
    await mount({ pageSize: 6 })
    await step('The last page takes the focus from Load more', async () => {
      board.get('button', 'Load more').focus()
      await board.keys('{Enter}')
      expectFocus(BOOKS)
    })
    await step('The first row takes it from Try again', async () => {
      network.failNext('list', faults.drop())
      await board.press('Refresh')
      board.get('button', 'Try again').focus()
      await board.keys('{Enter}')
      expectFocus(INVOICE)
      board.expectTitles(ADA)
    })
  },
}

export const liveUpdatesKeepTyping: Scenario = {
  description:
    'Another user’s change is announced, and takes neither the focus nor what is being typed.',
  async run({ board, network, server, mount, task, step }) {
    await mount()
    const { id } = task(DENTIST)
    await board.press(`Rename ${DENTIST}`)
    await board.keys('{End} for May')

    const changes = {
      'add a task above it': () => server.add({ owner: 'ada', title: 'Defrost the freezer' }),
      'rename that very task': () => server.edit(id, { title: 'Book the hygienist' }),
      'delete it': () => server.remove(id),
    }
    for (const [what, change] of Object.entries(changes)) {
      await step(`The editor stays when they ${what}`, async () => {
        change()
        await network.settled()
        expectFocus('Title')
        checkEqual('The text', board.value('textbox', 'Title'), `${DENTIST} for May`)
      })
    }
    await step('Saving then says why it failed, and quotes the text', async () => {
      await board.keys('{Enter}')
      board.expectAlert(/Book the dentist for May.*no longer exists/)
      board.expectServerRows()
      expectFocus(PLANTS)
    })
    await step('Their delete and their toggle are announced', async () => {
      server.remove(task(BOOKS).id)
      await network.settled()
      expectAnnounced(board.root, /A task has left the list/)
      server.edit(task(INVOICE).id, { done: true })
      await network.settled()
      expectAnnounced(board.root, /“Send the invoice” is now done/)
    })
  },
}
