import { expect, screen } from 'storybook/test'
import { faults } from 'react-pattern-catalog/mocks'
import type { PlayContext } from '#stories/support/testing/play'
import { recordStates } from '#stories/support/testing/record-states'
import { createDriver } from './driver'

const REVIEW = 'Quiet, and then devastating.'

export async function guardsTheLoans(context: PlayContext): Promise<void> {
  const { canvas, canvasElement, step } = context
  const { click, enter, signIn, expectAt, network } = await createDriver(context)
  await step(
    'A signed-out user is sent to sign in, and the loans are neither fetched nor shown',
    async () => {
      const shown = recordStates(canvasElement, () => canvasElement.textContent.includes('Due on'))
      await enter('Address', '/loans?sort=due')
      await expectAt('/sign-in?next=%2Floans%3Fsort%3Ddue', 'Sign in')
      await enter('Card number', '1234')
      await expect(canvas.getByLabelText('Card number')).toHaveAccessibleDescription(
        /No library card/,
      )
      await expect(canvas.getByLabelText('Card number')).toHaveValue('1234')
      await expect([shown.stop(), network.requests('loans')]).toEqual([[false], []])
    },
  )
  await step(
    'Signing in leads to the page that was asked for, and Back skips the form',
    async () => {
      await signIn()
      await expectAt('/loans?sort=due', 'My loans')
      await expect(canvas.getByText('Due on 14 March')).toBeVisible()
      await click('Back', 'button')
      await expectAt('/books')
    },
  )
  await step('After signing out, the history does not bring them back', async () => {
    await click(/Sign out/, 'button')
    await click('Forward', 'button')
    await expectAt('/sign-in?next=%2Floans%3Fsort%3Ddue', 'Sign in')
    await expect(network.requests('loans')).toHaveLength(1)
  })
}

export async function backSkipsPrivatePage(context: PlayContext): Promise<void> {
  const { click, expectAt, network } = await createDriver(context)
  await click('My loans')
  await expectAt('/loans', 'My loans')
  await click('Catalogue')
  network.backend.setSignedIn(false)
  await click('Back', 'button')
  await expectAt('/sign-in?next=%2Floans', 'Sign in')
  await click('Back', 'button')
  await expectAt('/books/kokoro', 'Kokoro')
}

export async function failsClosed(context: PlayContext): Promise<void> {
  const { click, expectAt, network } = await createDriver(context)
  network.failNext('session', faults.drop())
  await click('My loans')
  await expectAt('/loans', 'That did not work')
  await expect(network.requests('loans')).toEqual([])
  await click('Try again', 'button')
  await expectAt('/loans', 'My loans')
}

export async function rejectsExternalReturnPath(context: PlayContext): Promise<void> {
  const { signIn, expectAt } = await createDriver(context)
  await signIn()
  await expectAt('/books', 'Catalogue')
}

export async function asksBeforeLeaving(context: PlayContext): Promise<void> {
  const { canvas, step, userEvent } = context
  const { click, expectAt, network } = await createDriver(context)
  const blocksUnload = (): boolean =>
    !window.dispatchEvent(new Event('beforeunload', { cancelable: true }))
  async function answer(name: 'Stay' | 'Leave'): Promise<void> {
    await userEvent.click(await screen.findByRole('button', { name }))
    await network.settled()
  }

  await step('An empty form can be left without a prompt', async () => {
    await click('Write a review')
    await expect(blocksUnload()).toBe(false)
    await click('Cancel', 'button')
    await expectAt('/books/kokoro', 'Kokoro')
  })
  await step('With text in it, a link, Back and closing the tab all ask', async () => {
    await click('Write a review')
    await userEvent.type(canvas.getByLabelText('Your review'), 'Quiet')
    await expect(blocksUnload()).toBe(true)
    await click('Emma')
    await answer('Stay')
    await click('Back', 'button')
    await answer('Stay')
    await expectAt('/books/kokoro/review')
    await expect(canvas.getByLabelText('Your review')).toHaveValue('Quiet')
  })
  await step('A review that failed and was then given up does not come back', async () => {
    network.failNext('review', faults.drop())
    await click('Post', 'button')
    await click('Cancel', 'button')
    await answer('Leave')
    await expectAt('/books/kokoro', 'Kokoro')
    await click('Write a review')
    await expect(canvas.getByLabelText('Your review')).toHaveValue('')
    await userEvent.type(canvas.getByLabelText('Your review'), 'Quiet')
  })
  await step('Leaving for another book’s review gives an empty form', async () => {
    await userEvent.clear(canvas.getByLabelText('Address'))
    await userEvent.keyboard('/books/emma/review{Enter}')
    await answer('Leave')
    await expectAt('/books/emma/review', 'Review Emma')
    await expect(canvas.getByLabelText('Your review')).toHaveValue('')
    await expect(blocksUnload()).toBe(false)
  })
}

export async function keepsTheReview(context: PlayContext): Promise<void> {
  const { canvas, step } = context
  const { click, enter, signIn, expectAt, network } = await createDriver(context)
  await click('Write a review')
  await step('A failed save names its cause, and keeps the text', async () => {
    const reconnect = network.setProfile('offline')
    await enter('Your review', REVIEW)
    reconnect()
    await expect(canvas.getByLabelText('Your review')).toHaveAccessibleDescription(/connection/)
    await expect(canvas.getByLabelText('Your review')).toHaveValue(REVIEW)
  })
  await step('So does a session that has ended', async () => {
    network.backend.setSignedIn(false)
    await click('Post', 'button')
    await signIn()
    await expectAt('/books/kokoro/review', 'Review Kokoro')
    await expect(canvas.getByLabelText('Your review')).toHaveValue(REVIEW)
  })
  await step('Pressed twice, it posts once, and the book shows the review', async () => {
    const slow = network.holdNextResponse('review')
    await click('Post', 'button')
    await click('Posting…', 'button')
    await slow.release()
    await expectAt('/books/kokoro', 'Kokoro')
    await expect(canvas.getAllByText(REVIEW)).toHaveLength(1)
  })
}
