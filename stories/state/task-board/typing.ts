import { within } from 'storybook/test'
import { faults } from 'react-pattern-catalog/mocks'
import { checkEqual } from '#src/scenarios/checks'
import { ADA, INVOICE } from '#src/scenarios/fixtures'
import type { Scenario } from '#src/scenarios/list'

const AWKWARD = [
  '<img src=x onerror=alert(1)> & "quotes"',
  '50% off?owner=lin&_limit=1#top+more',
  'ادفع فاتورة الكهرباء',
  '請求書を送る 👩🏽‍💻',
]

export const textStaysText: Scenario = {
  description: 'Whatever is typed, in any script, stays text in the page and in the URL.',
  async run({ board, network, mount, step }) {
    await mount()
    for (const text of AWKWARD) {
      await step(`Add and find ${text}`, async () => {
        await board.add(text)
        await board.search(text)
        board.expectTitles([text])
        const params = new URL(network.requests('list').at(-1)?.path ?? '', network.url)
          .searchParams
        checkEqual('The query', [params.getAll('q'), params.getAll('owner')], [[text], ['ada']])
        checkEqual('Images on the page', board.root.querySelectorAll('img').length, 0)
      })
    }
  },
}

export const badTitles: Scenario = {
  description: 'A title that is empty or too long gets a message, and what was typed stays.',
  async run({ board, network, mount, step }) {
    await mount()
    await step('Spaces alone are refused', async () => {
      await board.add('   ')
      board.expectAlert(/Enter a title/)
    })
    await step('201 characters are refused and kept', async () => {
      await board.add('a'.repeat(201))
      board.expectAlert(/200 characters.*201/)
      checkEqual('The length kept', board.value('textbox', 'New task').length, 201)
      checkEqual('Adds sent', network.requests('create').length, 0)
    })
    await step('200 emoji are 200 characters', async () => {
      await board.add('🌷'.repeat(200))
      board.expectNoAlert()
      board.expectRow('🌷'.repeat(200))
    })
    await step('A rename to nothing keeps its editor open', async () => {
      await board.rename(INVOICE, '')
      board.expectAlert(/Enter a title/)
      checkEqual('The text', board.value('textbox', 'Title'), '')
      checkEqual('Saves sent', network.requests('update').length, 0)
    })
  },
}

export const inputMethods: Scenario = {
  description: 'The Enter or Escape that belongs to an input method neither saves nor cancels.',
  async run({ board, network, mount, step }) {
    await mount()
    async function composeThen(key: string): Promise<void> {
      // Chromium and Firefox mark the event. Safari only gives it this key code.
      for (const mark of [{ isComposing: true }, { keyCode: 229 }]) {
        document.activeElement?.dispatchEvent(
          new KeyboardEvent('keydown', { key, bubbles: true, ...mark }),
        )
      }
      await network.settled()
    }
    await step('Confirming a word adds no task', async () => {
      await board.fill('textbox', 'New task', '請求書')
      await composeThen('Enter')
      board.expectTitles(ADA)
    })
    await step('Abandoning a word leaves the editor open', async () => {
      await board.press(`Rename ${INVOICE}`)
      await composeThen('Escape')
      checkEqual('The text', board.value('textbox', 'Title'), INVOICE)
    })
  },
}

export const nothingTypedIsLost: Scenario = {
  description: 'A time-out or a bad response names its cause, and loses nothing that was typed.',
  async run({ board, network, mount, step }) {
    await mount()
    const box = (): string => board.value('textbox', 'New task')
    await step('An add times out while the next one is being typed', async () => {
      network.holdNextRequest('create')
      await board.add('Descale the kettle')
      await board.fill('textbox', 'New task', 'Feed the cat')
      await board.wait(10_000)
      board.expectAlert(/Descale the kettle.*did not answer within 10 s/)
      checkEqual('The text in the input', box(), 'Feed the cat')
    })
    await step(
      'Its text is restored once the input is empty, and stays after the error is dismissed',
      async () => {
        await board.keys('{Enter}')
        await board.press('Dismiss')
        board.expectNoAlert()
        checkEqual('The text in the input', box(), 'Descale the kettle')
      },
    )
    await step(
      'Of two failed adds, the second is restored when the first is dismissed',
      async () => {
        await board.fill('textbox', 'New task', '')
        for (const title of ['Oil the gate', 'Sweep the yard']) {
          network.holdNextRequest('create')
          await board.add(title)
        }
        await board.wait(10_000)
        checkEqual('The text in the input', box(), 'Oil the gate')
        await board.fill('textbox', 'New task', '')
        await board.selectAccount('lin')
        await board.selectAccount('ada')
        checkEqual('The text in the input', box(), '')
        // The oldest alert is the last.
        within(board.root).getAllByRole('button', { name: 'Dismiss' }).at(-1)?.click()
        await network.settled()
        checkEqual('The text in the input', box(), 'Sweep the yard')
        await board.press('Dismiss')
      },
    )
    await step('A rename that is answered with a web page is quoted', async () => {
      network.failNext('update', faults.html())
      await board.rename(INVOICE, 'Send the March invoice')
      board.expectAlert(/Send the March invoice.*HTML/)
      board.expectServerRows()
    })
  },
}
