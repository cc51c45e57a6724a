import { faults } from '../mocks'
import { checkEqual } from './checks'
import { ADA, BOOKS, DENTIST, INSURANCE, INVOICE, OLD_INVOICES, PLANTS, PLUMBER } from './fixtures'
import type { Scenario } from './run'

export const load: Scenario = {
  description:
    'A loading state, then rows. The filter and the count agree with them, and an account with none says so.',
  async run({ board, network, mount, step }) {
    const slow = network.holdAll('list')
    await step('A loading state shows while the list loads', async () => {
      await mount()
      board.expectStatus(/Loading/)
      board.expectTitles([])
    })
    await step('The rows arrive, newest first', async () => {
      await slow.release()
      board.expectTitles(ADA)
      board.expectRow(PLANTS, { done: true })
      board.expectNoStatus()
    })
    await step('The filter and the count agree with the rows, and cost no request', async () => {
      const before = network.requests('list').length
      await board.click('radio', 'Done')
      board.expectTitles([PLANTS, OLD_INVOICES])
      board.expectText(/5 open/)
      await board.click('radio', 'Open')
      board.expectTitles([INVOICE, DENTIST, INSURANCE, PLUMBER, BOOKS])
      await board.click('radio', 'All')
      board.expectTitles(ADA)
      checkEqual('Further list requests', network.requests('list').length - before, 0)
    })
    await step('An account with no tasks says so', async () => {
      await board.selectAccount('noor')
      board.expectTitles([])
      board.expectText(/0 open.*No tasks yet/)
    })
  },
}

export const loadFails: Scenario = {
  description: 'A 500 or a dropped connection shows its cause and a way to try again.',
  async run({ board, network, mount, step }) {
    const stopFailing = network.failAll('list', faults.status(500, 'The database is restarting'))
    await step('A 500 shows the server’s message', async () => {
      await mount()
      board.expectAlert(/The database is restarting.*500/)
      board.expectNoStatus()
    })
    await step('A retry that loses its connection says that instead', async () => {
      stopFailing()
      network.failNext('list', faults.drop())
      await board.press('Try again')
      board.expectAlert(/connection/)
    })
    await step('The next retry loads the rows', async () => {
      await board.press('Try again')
      board.expectTitles(ADA)
      board.expectNoAlert()
    })
  },
}

export const badResponse: Scenario = {
  description:
    'A 200 with HTML or with the wrong shape names the cause, and the board keeps working.',
  async run({ board, network, mount, step }) {
    await mount()
    await step('A web page in place of JSON is reported', async () => {
      network.failNext('list', faults.html())
      await board.press('Refresh')
      board.expectAlert(/HTML/)
      board.expectTitles(ADA)
    })
    await step('JSON of the wrong shape is reported', async () => {
      network.failNext('list', faults.json([{ id: 'seven' }]))
      await board.press('Try again')
      board.expectAlert(/wrong shape.*id/)
      board.expectTitles(ADA)
    })
    await step('A search still works', async () => {
      await board.search('invoice')
      board.expectTitles([INVOICE, OLD_INVOICES])
      board.expectNoAlert()
    })
  },
}

export const loadMore: Scenario = {
  description:
    'A double click fetches one page, no row is repeated or skipped, and a page for an older search is dropped.',
  async run({ board, network, server, mount, task, step }) {
    await mount({ pageSize: 2 })
    await step('A double click fetches one page', async () => {
      const before = network.requests('list').length
      const page = network.holdNextResponse('list')
      await board.press('Load more')
      await board.press('Load more')
      await page.release()
      checkEqual('Page requests', network.requests('list').length - before, 1)
      board.expectTitles(ADA.slice(0, 4))
    })
    await step('A page that fails keeps the rows, and Try again fetches it', async () => {
      network.failNext('list', faults.status(503))
      await board.press('Load more')
      board.expectAlert(/503/)
      board.expectTitles(ADA.slice(0, 4))
      await board.press('Try again')
      board.expectTitles(ADA.slice(0, 6))
    })
    await step('A page that arrives after the search changed is dropped', async () => {
      const page = network.holdNextResponse('list')
      await board.press('Load more')
      await board.search('invoice')
      await page.release()
      board.expectTitles([INVOICE, OLD_INVOICES])
    })
    await step('Changes above the next page neither repeat nor skip a row', async () => {
      await board.search('')
      server.add({ owner: 'ada', title: 'Defrost the freezer' })
      await board.press('Load more')
      server.remove(task(DENTIST).id)
      await board.press('Load more')
      await board.press('Load more')
      board.expectServerRows()
      checkEqual('Whether more is offered', board.has('button', 'Load more'), false)
    })
  },
}
