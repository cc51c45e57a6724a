import { expect, waitFor } from 'storybook/test'
import { faults } from 'react-pattern-catalog/mocks'
import { defineNetwork } from '#stories/support/network/network'
import { press, type PlayContext } from '#stories/support/testing/play'
import { createFeedBackend } from './backend'

export const server = defineNetwork(createFeedBackend)

const scrollerOf = ({ canvas }: PlayContext): HTMLElement =>
  canvas.getByRole('group', { name: 'Sightings' })

const postNumbers = ({ canvas }: PlayContext): number[] =>
  canvas.queryAllByText(/^No\. \d+$/).map(({ textContent }) => Number(textContent.slice(4)))

const countdown = (from: number, length: number): number[] =>
  Array.from({ length }, (_, index) => from - index)

const cursors = (context: PlayContext): (string | undefined)[] =>
  server(context)
    .requests('page')
    .map(({ path }) => /cursor=(\d+)/.exec(path)?.[1] ?? 'first')

/** Waits for the network and for the list's observer. Observers fire in the order of their creation. */
async function listSettled(context: PlayContext): Promise<void> {
  await server(context).settled()
  await new Promise<void>((resolve) => {
    const observer = new IntersectionObserver(() => {
      observer.disconnect()
      resolve()
    })
    observer.observe(scrollerOf(context))
  })
  await server(context).settled()
}

async function scrollTo(context: PlayContext, top: number | 'end'): Promise<void> {
  await server(context).settled()
  const scroller = scrollerOf(context)
  scroller.scrollIntoView({ block: 'nearest' })
  scroller.scrollTop = top === 'end' ? scroller.scrollHeight : top
  await listSettled(context)
}

/** The error and its button are both in view, and touch but for the gap between them. */
async function expectRetryBesideError(context: PlayContext): Promise<void> {
  const alert = context.canvas.getByRole('alert')
  const button = context.canvas.getByRole('button', { name: 'Try again' })
  await expect(button).toHaveAccessibleDescription(alert.textContent)

  const view = scrollerOf(context).getBoundingClientRect()
  const error = alert.getBoundingClientRect()
  const retry = button.getBoundingClientRect()
  await expect(Math.min(error.top, retry.top)).toBeGreaterThanOrEqual(view.top)
  await expect(Math.max(error.bottom, retry.bottom)).toBeLessThanOrEqual(view.bottom)
  const gap = Math.max(retry.top - error.bottom, retry.left - error.right, error.left - retry.right)
  await expect(gap).toBeLessThan(16)
}

export async function requestsEachPageOnce(context: PlayContext): Promise<void> {
  await listSettled(context)
  await context.step('However often the end is reached, a page is requested once', async () => {
    const slow = server(context).holdNextResponse('page')
    for (const top of ['end', 0, 'end'] as const) await scrollTo(context, top)
    await press(context, 'Loading…')
    await slow.release()
    await listSettled(context)
    await expect(cursors(context)).toEqual(['first', '36'])
  })
  await context.step('New posts cause no duplicate rows, and the list ends', async () => {
    server(context).backend.publish(3)
    for (let page = 0; page < 4; page++) await scrollTo(context, 'end')
    await expect(postNumbers(context)).toEqual(countdown(45, 45))
    await expect(cursors(context)).toEqual(['first', '36', '26', '16', '6'])
    await expect(context.canvas.getByText('That is all.')).toBeVisible()
  })
}

export async function fillsTheView(context: PlayContext): Promise<void> {
  const scroller = scrollerOf(context)
  await waitFor(() => expect(scroller.scrollHeight).toBeGreaterThan(scroller.clientHeight + 224))
  await listSettled(context)
  const shown = postNumbers(context)
  await listSettled(context)
  await expect(postNumbers(context)).toEqual(shown)
  await expect(shown).toEqual(countdown(45, cursors(context).length))
}

export async function keepsRowsAfterFailure(context: PlayContext): Promise<void> {
  await listSettled(context)
  await context.step('The rows stay, and scrolling does not retry', async () => {
    server(context).failNext('page', faults.status(503))
    for (const top of ['end', 0, 'end'] as const) await scrollTo(context, top)
    await expect(context.canvas.getByRole('alert')).toHaveTextContent('HTTP 503')
    await expectRetryBesideError(context)
    await expect(postNumbers(context)).toEqual(countdown(45, 10))
    await expect(cursors(context)).toEqual(['first', '36'])
  })
  await context.step('A page that leads back to itself is an error, not a loop', async () => {
    server(context).failNext('page', faults.json({ items: [], next: '36' }))
    await press(context, 'Try again')
    await listSettled(context)
    await expect(context.canvas.getByRole('alert')).toHaveTextContent('leads back to itself')
    await expect(context.canvas.getByRole('button', { name: 'Try again' })).toHaveFocus()
  })
  await context.step('Try again requests the same page', async () => {
    await press(context, 'Try again')
    await listSettled(context)
    await expect(postNumbers(context)).toEqual(countdown(45, 20))
    await expect(context.canvas.queryByRole('alert')).toBeNull()
  })
}

export async function refreshes(context: PlayContext): Promise<void> {
  const network = server(context)
  await scrollTo(context, 'end')
  network.backend.publish(2)
  await context.step(
    'A refresh aborts the request in flight. If it fails, the rows stay',
    async () => {
      const slow = network.holdNextResponse('page')
      await scrollTo(context, 'end')
      network.failNext('page', faults.drop())
      await press(context, 'Refresh')
      await slow.release()
      await expect(network.requests('page')[2]?.outcome).toBe('aborted')
      await expect(context.canvas.getByRole('alert')).toBeVisible()
      await expect(postNumbers(context)).toEqual(countdown(45, 20))
    },
  )
  await context.step('A successful refresh starts again from the top', async () => {
    await press(context, 'Try again')
    await listSettled(context)
    await expect(postNumbers(context)).toEqual(countdown(47, 10))
    await expect(scrollerOf(context).scrollTop).toBe(0)
  })
}

export async function worksByKeyboard(context: PlayContext): Promise<void> {
  const { canvas, step, userEvent } = context
  await listSettled(context)
  await step('With the focus on the button, nothing loads by itself', async () => {
    scrollerOf(context).focus()
    await userEvent.tab()
    await expect(canvas.getByRole('button', { name: 'Load more' })).toHaveFocus()
    await scrollTo(context, 'end')
    await expect(cursors(context)).toEqual(['first'])
  })
  await step('Enter loads a page, and the focus goes to its first row', async () => {
    await userEvent.keyboard('{Enter}')
    await listSettled(context)
    await expect(canvas.getByText('No. 20').closest('li')).toHaveFocus()
    await expect(canvas.getByRole('status')).toHaveTextContent('45 loaded, which is all')
  })
  await step('The button is gone, so a refresh takes no focus', async () => {
    await press(context, 'Refresh')
    await listSettled(context)
    await expect(canvas.getByRole('button', { name: 'Refresh' })).toHaveFocus()
  })
  await step('A failed refresh shows Try again beside its error, far from the end', async () => {
    server(context).failNext('page', faults.drop())
    await press(context, 'Refresh')
    await scrollTo(context, 0)
    await expectRetryBesideError(context)
  })
  await step('The button stays in view as it retries, then the first row has focus', async () => {
    const slow = server(context).holdNextResponse('page')
    await press(context, 'Try again')
    const button = canvas.getByRole('button', { name: 'Loading…' })
    await expect(button).toHaveFocus()
    await expect(scrollerOf(context).scrollTop).toBe(0)
    await expect(button.getBoundingClientRect().bottom).toBeLessThan(
      scrollerOf(context).getBoundingClientRect().bottom,
    )
    await slow.release()
    await listSettled(context)
    await expect(canvas.getByText('No. 45').closest('li')).toHaveFocus()
  })
}

export async function rendersOnlyVisibleRows(context: PlayContext): Promise<void> {
  const { canvas, step } = context
  const first = (await canvas.findByText('No. 10000')).closest('li')
  first?.focus()
  await step('All 10,000 load, and only a screenful is in the DOM', async () => {
    await waitFor(async () => {
      await scrollTo(context, 'end')
      await expect(canvas.getByText('No. 1').closest('li')).toHaveAttribute(
        'aria-posinset',
        '10000',
      )
    })
    await expect(cursors(context)).toHaveLength(5)
    await expect(postNumbers(context).length).toBeLessThan(20)
  })
  await step('The focused row has stayed, far out of sight', () => expect(first).toHaveFocus())
}

export async function cleansUpOnUnmount(context: PlayContext): Promise<void> {
  await press(context, 'Open the feed')
  await listSettled(context)
  const slow = server(context).holdNextResponse('page')
  await scrollTo(context, 'end')
  await press(context, 'Close the feed')
  await slow.release()
  const outcomes = server(context)
    .requests('page')
    .map(({ outcome }) => outcome)
  await expect(outcomes).toEqual(['answered', 'aborted'])
}
