import { faults } from '../mocks'
import { checkEqual } from './checks'
import { DEBOUNCE_MS } from './driver'
import { ADA, INVOICE, OLD_INVOICES } from './fixtures'
import type { Scenario } from './run'

export const debounce: Scenario = {
  description: 'Typing a word sends one search.',
  async run({ board, network, mount, step }) {
    await mount()
    const before = network.requests('list').length
    const searches = (): (string | null)[] =>
      network
        .requests('list')
        .slice(before)
        .map(({ path }) => new URL(path, network.url).searchParams.get('q'))

    await step('Nothing is sent while typing continues', async () => {
      await board.click('searchbox', 'Search tasks')
      for (const letter of 'invoice') {
        await board.keys(letter)
        await board.wait(DEBOUNCE_MS * 0.75)
      }
      checkEqual('The searches sent', searches(), [])
    })
    await step('The pause sends the whole word, once', async () => {
      await board.wait(DEBOUNCE_MS * 5)
      checkEqual('The searches sent', searches(), ['invoice'])
      board.expectTitles([INVOICE, OLD_INVOICES])
    })
  },
}

export const staleResponse: Scenario = {
  description: 'An older search that responds last is not shown.',
  async run({ board, network, mount, step }) {
    await mount()
    const slow = network.holdNextResponse('list')
    await step('A slow search is overtaken by a fast one', async () => {
      await board.search('in')
      await board.search('send')
      board.expectTitles([INVOICE])
    })
    await step('The newer results stay', async () => {
      await slow.release()
      board.expectTitles([INVOICE])
    })
  },
}

export const staleFailure: Scenario = {
  description:
    'An older search that fails shows no error, and does not end the newer one’s loading state.',
  async run({ board, network, mount, step }) {
    await mount()
    const older = network.holdNextResponse('list')
    const newer = network.holdNextResponse('list')
    await step('The older of two searches fails, and nothing shows it', async () => {
      await board.search('in')
      await board.search('send')
      await older.fail(faults.status(500))
      board.expectNoAlert()
      board.expectStatus(/Loading/)
    })
    await step('The newer one ends the loading state', async () => {
      await newer.release()
      board.expectTitles([INVOICE])
      board.expectNoStatus()
      board.expectNoAlert()
    })
  },
}

export const abort: Scenario = {
  description: 'A list request is aborted when a newer one replaces it.',
  async run({ board, network, mount, step }) {
    await mount({ pageSize: 3 })
    const cases = [
      ['A new search aborts a search', () => board.search('in'), () => board.search('the')],
      ['A refresh aborts a page', () => board.press('Load more'), () => board.press('Refresh')],
      [
        'Another account aborts a refresh',
        () => board.press('Refresh'),
        () => board.selectAccount('lin'),
      ],
    ] as const

    for (const [label, older, newer] of cases) {
      await step(label, async () => {
        const index = network.requests('list').length
        network.holdNextResponse('list')
        await older()
        await newer()
        checkEqual('The older request', network.requests('list')[index]?.outcome, 'aborted')
        board.expectNoAlert()
      })
    }
  },
}

export const sameSearch: Scenario = {
  description: 'A search that ends where it began keeps the pages that were loaded.',
  async run({ board, network, mount, step }) {
    await mount({ pageSize: 2 })
    await board.press('Load more')
    await board.press('Load more')

    async function expectThreePages(): Promise<void> {
      await board.wait(DEBOUNCE_MS)
      board.expectTitles(ADA.slice(0, 6))
      board.expectNoStatus()
    }
    const type = (text: string): Promise<void> => board.fill('searchbox', 'Search tasks', text)

    await step('A letter is typed and deleted at once', async () => {
      await type('x')
      await type('')
      await expectThreePages()
    })
    await step('A letter is deleted while its search is in flight', async () => {
      network.holdNextResponse('list')
      await board.search('y')
      await type('')
      await expectThreePages()
    })
    await step('A space is typed', async () => {
      await type(' ')
      await expectThreePages()
    })
    await step('The next page still follows', async () => {
      await board.press('Load more')
      board.expectServerRows()
    })
  },
}
