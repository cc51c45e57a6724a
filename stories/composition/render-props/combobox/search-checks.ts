import { expect } from 'storybook/test'
import { faults, withClock } from 'react-pattern-catalog/mocks'
import { getCombobox, type Context } from './test-helpers'

export async function checkDebounce(context: Context): Promise<void> {
  const { network, press } = getCombobox(context)
  const status = context.canvas.getByRole('status')
  await withClock(async (clock) => {
    await context.step('Each key restarts the debounce timer', async () => {
      await press('l')
      await clock.advance(249)
      await press('i')
      await clock.advance(249)
      await expect(network.log.entries()).toEqual([])
      await expect(status).toHaveTextContent('Searching')
    })
    await context.step('A pause sends one search, and the count is announced', async () => {
      await clock.advance(1)
      await network.settled()
      await expect(network.requests('search').map(({ path }) => path)).toEqual(['/airports?q=li'])
      await expect(status).toHaveTextContent('2 results')
    })
    await context.step('Text is sent and shown as text', async () => {
      await press('&q=<b>#')
      await clock.advance(250)
      await network.settled()
      await expect(network.requests('search')[1]?.path).toBe('/airports?q=li%26q%3D%3Cb%3E%23')
      await expect(context.canvas.getByText('No airport matches “li&q=<b>#”.')).toBeVisible()
      await expect(status).toHaveTextContent('No results')
    })
  })
}

/** `outcome` is how the slow request ends, which depends on whether `search` aborts it. */
export async function checkRace(context: Context, outcome: string): Promise<void> {
  const { network, press, expectOptions } = getCombobox(context)
  const slow = network.holdNextResponse('search')
  await context.step('The response for “ab” arrives before the one for “a”', async () => {
    await press('a')
    await slow.reached
    await press('b')
    await expectOptions(['Aberdeen', 'Abu Dhabi'])
  })
  await context.step('The stale response does not replace the results', async () => {
    await slow.release()
    await expectOptions(['Aberdeen', 'Abu Dhabi'])
    await expect(network.requests('search')[0]?.outcome).toBe(outcome)
  })
}

export async function checkStaleOptions(context: Context): Promise<void> {
  const { network, input, press, expectOptions, expectActive, expectClosed } = getCombobox(context)
  await press('a')
  await press('{ArrowDown}')
  await expectActive('Aberdeen')
  const slow = network.holdNextResponse('search')

  await context.step('While “am” loads, the old options show but Enter picks none', async () => {
    await press('m')
    await expectOptions(['Aberdeen', 'Abu Dhabi', 'Amsterdam', 'Athens'])
    await press('{Enter}{ArrowDown}{Enter}')
    await expectActive(null)
    await expect(input).toHaveValue('am')
  })
  await context.step('The Down that was pressed meanwhile lands on the new list', async () => {
    await slow.release()
    await expectActive('Amsterdam')
    await press('{Enter}')
    await expectClosed('Amsterdam')
  })
}

export async function checkFailure(context: Context): Promise<void> {
  const { canvas, step, userEvent } = context
  const { network, input, press, expectOptions, expectClosed } = getCombobox(context)
  await step('A failure names its cause, and the text stays', async () => {
    network.failNext('search', faults.drop())
    await press('t')
    await expect(canvas.getByRole('status')).toHaveTextContent(
      'The connection to the server failed. Press Enter to try again.',
    )
    await expect(input).toHaveValue('t')
  })
  await step('Enter tries again', async () => {
    network.failNext('search', faults.html())
    await press('{Enter}')
    await expect(canvas.getByText('The server sent HTML instead of JSON.')).toBeVisible()
  })
  await step('So does Try again, which leaves the focus in the input', async () => {
    await userEvent.click(canvas.getByRole('button', { name: 'Try again' }))
    await network.settled()
    await expectOptions(['Tokyo'])
    await expect(input).toHaveFocus()
  })
  await step('Closing the list aborts a search, and its failure is not shown', async () => {
    const slow = network.holdNextResponse('search')
    await press('o')
    await press('{Escape}')
    await slow.fail(faults.status(500))
    await expectClosed('to')
    await expect(network.requests('search').at(-1)?.outcome).toBe('aborted')
    await expect(canvas.getByRole('status')).toBeEmptyDOMElement()
  })
}
