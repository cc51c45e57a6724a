import { expect, waitFor, within } from 'storybook/test'
import preview from '#.storybook/preview'
import { Columns, Demo } from '#stories/support/demo/layout'
import { Pitfall, pitfallSides } from '#stories/support/demo/pitfall'
import { allowWarning } from '#stories/support/guards/guards'
import { rendersDuring } from '#stories/support/renders/renders-during'
import { press } from '#stories/support/testing/play'
import { AsChild } from './as-child'
import { Listing } from './listing-forms'
import { FixedTitle, BrokenTitle } from './pitfalls/caret'
import { CopiedProp } from './pitfalls/copied-prop'
import { Switching } from './pitfalls/switching'
import { ControlProps, StateReducer } from './settings'

const meta = preview.type<{ args: { defaultTitle: string } }>().meta({
  title: 'Composition/Controlled Components',
  args: { defaultTitle: 'Oak bookcase' },
  render: ({ defaultTitle }) => (
    <Demo width="wide">
      <Columns key={defaultTitle}>
        <Listing defaultTitle={defaultTitle} />
        <Listing controlled defaultTitle={defaultTitle} />
      </Columns>
    </Demo>
  ),
})

export const HandsOn = meta.story({ name: 'Hands-on' })

export const Toggles = meta.story({
  name: 'Control props and a state reducer',
  parameters: { controls: { disable: true } },
  render: () => (
    <Demo width="wide">
      <Columns>
        <ControlProps />
        <StateReducer />
      </Columns>
    </Demo>
  ),
})

export const Slots = meta.story({
  name: 'asChild and Slot',
  parameters: { controls: { disable: true } },
  render: () => (
    <Demo>
      <AsChild />
    </Demo>
  ),
})

export const SameResult = meta.story({
  name: 'Both forms submit and reset, but only the controlled one re-renders',
  tags: ['behaviour'],
  async play({ canvas, canvasElement, step, userEvent }) {
    for (const [kind, renders] of [
      ['Uncontrolled', {}],
      ['Controlled', { Controlled: 6 }],
    ] as const) {
      const form = within(canvas.getByRole('group', { name: `${kind} listing` }))
      const [title, photo] = [form.getByLabelText('Title'), form.getByLabelText('Photo')]
      const submit = (): Promise<void> =>
        userEvent.click(form.getByRole('button', { name: 'List it' }))
      await step(`${kind}: the title and the file are submitted`, async () => {
        await expect(
          await rendersDuring(canvasElement, () => userEvent.type(title, ', tall')),
        ).toEqual(renders)
        const files = new DataTransfer()
        files.items.add(new File([''], 'front.jpg'))
        // Not `userEvent.upload`, whose files neither FormData nor a reset can see.
        Object.assign(photo, { files: files.files }).dispatchEvent(
          new Event('change', { bubbles: true }),
        )
        await submit()
        await expect(form.getByText('Listed “Oak bookcase, tall” with front.jpg.')).toBeVisible()
      })
      await step(`${kind}: a reset brings back the default, and drops the file`, async () => {
        await userEvent.click(form.getByRole('button', { name: 'Reset' }))
        await submit()
        await expect(form.getByText('Listed “Oak bookcase” without a photo.')).toBeVisible()
      })
    }
  },
})

export const ParentDecides = Toggles.extend({
  name: 'Control props set the value, and a state reducer sets the rules',
  tags: ['behaviour'],
  async play({ canvas, context, step }) {
    const on = (): unknown[] =>
      canvas
        .queryAllByRole('switch', { checked: true })
        .map((each) => each.parentElement?.textContent)
    await step('Three switches are kept in sync', async () => {
      await press(context, 'By email', 'switch')
      await expect(on()).toEqual([])
      await press(context, 'By any means', 'switch')
      await expect(on()).toEqual(['By any means', 'By email', 'By text'])
      await press(context, 'By any means', 'switch')
    })
    await step('The reducer refuses a second toggle, and allows a reset', async () => {
      await press(context, 'Sold', 'switch')
      await press(context, 'Sold', 'switch')
      await expect(on()).toEqual(['Sold'])
      await press(context, 'List again')
      await expect(on()).toEqual([])
    })
  },
})

export const Merges = Slots.extend({
  name: 'A slot merges handlers, classes and refs',
  tags: ['behaviour'],
  async play({ canvas, context, step }) {
    await step(
      'The child’s handler runs first, and preventDefault cancels the slot’s',
      async () => {
        await press(context, 'Share')
        await press(context, 'Seller', 'link')
        await expect(canvas.getByRole('status')).toHaveTextContent(/: child, pill, link$/)
      },
    )
    await step('The link has both classes and no wrapper', async () => {
      const link = canvas.getByRole('link')
      await expect(link).toHaveStyle({ borderRadius: '32px', textDecorationLine: 'underline' })
      await expect(link.parentElement).toBe(
        canvas.getByRole('button', { name: 'Save' }).parentElement,
      )
    })
    await step('The slot’s ref reaches the child’s element', async () => {
      await press(context, 'Focus Share by its ref')
      await expect(canvas.getByRole('button', { name: 'Share' })).toHaveFocus()
    })
  },
})

export const SwitchingMode = meta.story({
  name: 'Pitfall: an uncontrolled input becomes controlled',
  tags: ['pitfall'],
  parameters: { controls: { disable: true } },
  render: () => (
    <Pitfall
      why="Type a title, then discard it. A value of undefined means “uncontrolled”, not “empty”, so the input keeps text that is no longer in state."
      broken={<Switching broken />}
      fixed={<Switching />}
    />
  ),
  async play({ canvasElement, context, userEvent }) {
    const { broken, fixed } = pitfallSides(canvasElement)
    for (const side of [broken, fixed]) {
      await userEvent.type(side.getByLabelText('Title'), 'Lamp')
      await userEvent.click(side.getByRole('button'))
      await expect(side.getByText('State: empty')).toBeVisible()
    }
    await expect(broken.getByLabelText('Title')).toHaveValue('Lamp')
    await expect(fixed.getByLabelText('Title')).toHaveValue('')
    await allowWarning(context, /changing an? (un)?controlled input/)
  },
})

export const PropInState = meta.story({
  name: 'Pitfall: state ignores a new prop',
  tags: ['pitfall'],
  parameters: { controls: { disable: true } },
  render: () => <CopiedProp />,
  async play({ canvasElement, context }) {
    const { broken, fixed } = pitfallSides(canvasElement)
    await press(context, /Raise the price/)
    await expect(broken.getByText('€85 with delivery')).toBeVisible()
    await expect(fixed.getByText('€95 with delivery')).toBeVisible()
  },
})

export const JumpingCaret = meta.story({
  name: 'Pitfall: the cursor jumps to the end',
  tags: ['pitfall'],
  parameters: { controls: { disable: true } },
  render: () => (
    <Pitfall
      why="Type in the middle of the title. The state is still old when the event ends, so React puts the old text back, and writing the new one later sends the cursor to the end."
      broken={<BrokenTitle />}
      fixed={<FixedTitle />}
    />
  ),
  async play({ canvasElement }) {
    const carets = []
    for (const side of Object.values(pitfallSides(canvasElement))) {
      const input = side.getByLabelText<HTMLInputElement>('Title')
      // The browser's own caret, which user-event would replace with its model of one.
      input.setRangeText('en', 3, 3, 'end')
      input.dispatchEvent(new Event('input', { bubbles: true }))
      await waitFor(() => expect(input).toHaveValue('Oaken bookcase'))
      carets.push(input.selectionStart)
    }
    await expect(carets).toEqual(['Oaken bookcase'.length, 'Oaken'.length])
  },
})
