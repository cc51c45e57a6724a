import { expect } from 'storybook/test'
import { faults } from 'react-pattern-catalog/mocks'
import { press, type PlayContext } from '#stories/support/testing/play'
import { createDriver, server } from './driver'

export async function movesFocus(context: PlayContext): Promise<void> {
  const { canvas, step } = context
  const { click, expectAt } = await createDriver(context)
  const search = canvas.getByRole('searchbox')
  await step('The first page leaves the focus alone', () => expect(document.body).toHaveFocus())
  await step('A book opens inside the catalogue, and its heading takes the focus', async () => {
    await click('Emma')
    await expectAt('/books/emma', 'Emma')
    await expect(search).toBeInTheDocument()
    const current = canvas.getAllByRole('link', { current: 'page' })
    await expect(current.map(({ textContent }) => textContent)).toEqual(['Catalogue', 'Emma'])
  })
  await step('So does each page that Back and Forward lead to', async () => {
    await click('Back', 'button')
    await expectAt('/books', 'Catalogue')
    await click('Forward', 'button')
    await expectAt('/books/emma', 'Emma')
  })
}

export async function keepsFiltersInTheUrl(context: PlayContext): Promise<void> {
  const { canvas, step } = context
  const { click, enter, expectAt, network } = await createDriver(context)
  const search = canvas.getByRole('searchbox')
  await step('A search goes into the URL as text, and keeps the focus', async () => {
    await enter('Search', 'a&b=#?')
    await expectAt('/books?q=a%26b%3D%23%3F')
    await expect(canvas.getByText('No book matches.')).toBeVisible()
    await expect(search).toHaveFocus()
  })
  await step(
    'A second filter updates at once, and keeps a search that is still loading',
    async () => {
      network.holdNextResponse('books')
      await enter('Search', 'P')
      const slow = network.holdNextResponse('books')
      await click('On the shelf', 'checkbox')
      await expect(canvas.getByRole('checkbox')).toBeChecked()
      await slow.release()
      await expectAt('/books?q=P&shelf=1')
      await expect(canvas.getByRole('list', { name: 'Books' })).toHaveTextContent(/^Persuasion$/)
    },
  )
  await step('Back restores both controls', async () => {
    await click('Back', 'button')
    await expect(search).toHaveValue('a&b=#?')
    await expect(canvas.getByRole('checkbox')).not.toBeChecked()
  })
  await step('A search that has not been sent survives the other filter', async () => {
    await context.userEvent.type(search, ' Aus')
    await click('On the shelf', 'checkbox')
    await expect(search).toHaveValue('a&b=#? Aus')
  })
}

export async function lastNavigationWins(context: PlayContext): Promise<void> {
  const { canvas, step } = context
  const { click, expectAt, network } = await createDriver(context)
  const slow = network.holdNextResponse('book')
  await step('While a book loads, the old page stays and the link is pending', async () => {
    await click('Emma')
    await expect(canvas.getByRole('status')).toHaveTextContent('Loading')
    await expect(canvas.getByRole('link', { name: 'Emma' })).toHaveClass('pending')
    await expect(canvas.getByText('Choose a book.')).toBeVisible()
  })
  await step('A newer navigation aborts it, and its page stays', async () => {
    await click('Kokoro')
    await slow.release()
    await expectAt('/books/kokoro', 'Kokoro')
    await expect(network.requests('book').map(({ outcome }) => outcome)).toEqual([
      'aborted',
      'answered',
    ])
  })
}

export async function containsErrors(context: PlayContext): Promise<void> {
  const { canvas, step } = context
  const { click, enter, expectAt, network } = await createDriver(context)
  await step('A book that fails leaves the list visible, and can be retried', async () => {
    network.failNext('book', faults.status(500))
    await click('Emma')
    await expectAt('/books/emma', 'That did not work')
    await expect(canvas.getByRole('alert')).toHaveTextContent('HTTP 500')
    await expect(canvas.getByRole('list', { name: 'Books' })).toBeVisible()
    await click('Try again', 'button')
    await expectAt('/books/emma', 'Emma')
  })
  await step('An unknown book and an unknown page each say so', async () => {
    await enter('Address', '/books/ulysses')
    await expectAt('/books/ulysses', 'Not found')
    await enter('Address', '/opening-hours')
    await expectAt('/opening-hours', 'Page not found')
  })
}

export async function abortsOnUnmount(context: PlayContext): Promise<void> {
  const slow = server(context).holdNextResponse('books')
  await press(context, 'Open the library')
  await slow.reached
  await press(context, 'Close the library')
  await slow.release()
  await expect(server(context).requests('books')).toMatchObject([{ outcome: 'aborted' }])
}
