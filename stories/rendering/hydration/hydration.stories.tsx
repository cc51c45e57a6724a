import { expect, waitFor, within } from 'storybook/test'
import { pageIdle } from 'react-pattern-catalog/mocks'
import preview from '#.storybook/preview'
import { Demo } from '#stories/support/demo/layout'
import { pitfallSides } from '#stories/support/demo/pitfall'
import { press, type PlayContext } from '#stories/support/testing/play'
import { MismatchDemo } from './pitfalls/mismatch-demo'
import { Selective } from './selective'
import { Stepper } from './stepper'

/** Sends the shell, and returns queries for the page in the frame. */
async function openShop(
  context: Pick<PlayContext, 'canvas' | 'userEvent'>,
): Promise<PlayContext['canvas']> {
  await press(context, 'Send the shell')
  const frame = context.canvas.getByTitle<HTMLIFrameElement>('The visitor’s browser')
  return waitFor(() => {
    const root = frame.contentDocument?.getElementById('root')
    // The buttons for the next steps are ready a render later than the frame.
    if (!root?.textContent || !context.canvas.queryByText('Start again'))
      throw new Error('The shell has not arrived.')
    return within(root)
  })
}

/** In WebKit the text can be in the frame's DOM a moment before it is visible. */
const expectReviews = (page: PlayContext['canvas']): Promise<void> =>
  waitFor(async () => {
    await expect(page.queryByText('Loading the reviews…')).toBeNull()
    await expect(page.getByText(/whistles in tune/).checkVisibility()).toBe(true)
  })

const meta = preview.meta({
  title: 'Rendering/Hydration',
  parameters: { act: false, controls: { disable: true } },
  render: (_, { globals }) => (
    <Demo width="wide">
      <Stepper theme={String(globals.theme)} dir={String(globals.direction)} />
    </Demo>
  ),
})

export const HandsOn = meta.story({ name: 'Hands-on' })

export const SelectiveHydration = meta.story({
  name: 'Selective hydration',
  render: () => (
    <Demo>
      <Selective slices={160} />
    </Demo>
  ),
})

export const Steps = meta.story({
  name: 'The HTML arrives first, and hydration reuses it',
  tags: ['behaviour'],
  async play({ canvas, context, step }) {
    const page = await openShop(context)
    const button = page.getByRole('button')
    const field = page.getByLabelText<HTMLInputElement>('Gift message')
    await step('The shell can be read and typed in, but its button does nothing', async () => {
      field.value = 'For Ana'
      button.click()
      await pageIdle()
      await expect(page.getByRole('status').textContent).toBe('0 in the basket')
      await expect(page.queryByText('Loading the reviews…')).not.toBeNull()
    })
    await step('The reviews take the fallback’s place, still without React', async () => {
      await press(context, 'Stream the rest')
      await expectReviews(page)
      const html = canvas.getByRole('group', { name: 'HTML from the server' })
      await waitFor(() => expect(html).toHaveTextContent('$RC('))
      await expect(page.queryByText('HTML only')).not.toBeNull()
    })
    await step('Hydration keeps the elements and the text, and the button works', async () => {
      await press(context, 'Hydrate')
      await page.findByText('Interactive')
      button.click()
      await page.findByText('1 in the basket')
      await expect([field.isConnected, field.value]).toEqual([true, 'For Ana'])
    })
    await step('useId gives the same id on the server and in the browser', () =>
      expect(field.ownerDocument.activeElement === field).toBe(true),
    )
  },
})

export const Early = meta.story({
  name: 'Hydration does not wait for the stream',
  tags: ['behaviour'],
  async play({ context }) {
    const page = await openShop(context)
    await press(context, 'Hydrate')
    await page.findByText('Interactive')
    page.getByRole('button').click()
    await page.findByText('1 in the basket')
    await expect(page.queryByText('Loading the reviews…')).not.toBeNull()
    await press(context, 'Stream the rest')
    await expectReviews(page)
  },
})

export const ClickedFirst = meta.story({
  name: 'The part that is clicked hydrates first',
  tags: ['behaviour'],
  render: () => (
    <Demo>
      <Selective slices={4} />
    </Demo>
  ),
  async play({ canvas, context }) {
    await press(context, 'Hydrate')
    await canvas.findByText('Hydrated: Reviews, Recipes, Questions')
    await press(context, 'Hydrate, and click the last part')
    await canvas.findByText('Hydrated: Questions, Reviews, Recipes')
    await expect(canvas.getByRole('button', { name: 'Following Questions' })).toBeVisible()
  },
})

export const DateMismatch = meta.story({
  name: 'Pitfall: hydration fails on a date',
  tags: ['pitfall'],
  render: () => (
    <MismatchDemo
      cause="date"
      why="This HTML was rendered when the catalog was built, and the clock has moved since."
    />
  ),
  async play({ canvasElement, context }) {
    const { broken, fixed } = pitfallSides(canvasElement)
    await press(context, 'Hydrate both')
    await expect(await broken.findByRole('alert')).toHaveTextContent(/Hydration failed|#418/)
    await fixed.findByText(/\d/)
    await expect(fixed.queryByRole('alert')).toBeNull()
  },
})

export const WindowMismatch = DateMismatch.extend({
  name: 'Pitfall: hydration fails on a window check',
  tags: ['pitfall'],
  render: () => (
    <MismatchDemo
      cause="window"
      why="Hydrate both. The server had no window, so the broken side’s HTML says 0 pixels."
    />
  ),
})
