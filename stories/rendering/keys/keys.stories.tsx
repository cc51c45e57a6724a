import { expect } from 'storybook/test'
import preview from '#.storybook/preview'
import { Columns, Demo } from '#stories/support/demo/layout'
import { Pitfall, pitfallSides } from '#stories/support/demo/pitfall'
import { press } from '#stories/support/testing/play'
import { Invitation, Seating } from './guests'
import { CHANGES, ReconciliationDemo } from './reconciliation-demo'
import { IndexKeys } from './pitfalls/index-keys'
import { GuestList } from './pitfalls/random-keys'

const meta = preview.type<{ args: { text: string } }>().meta({
  title: 'Rendering/Keys',
  args: { text: '' },
  render: ({ text }) => (
    <Demo>
      <ReconciliationDemo key={text} text={text} />
    </Demo>
  ),
})

export const HandsOn = meta.story({ name: 'Hands-on' })

export const Uses = meta.story({
  name: 'Resetting a form, and keyed fragments',
  parameters: { controls: { disable: true } },
  render: () => (
    <Demo width="wide">
      <Columns>
        <Invitation />
        <Seating />
      </Columns>
    </Demo>
  ),
})

export const KeptOrThrownAway = meta.story({
  name: 'Only a new key or a new type remounts a component',
  tags: ['behaviour'],
  async play({ canvas, context, step, userEvent }) {
    for (const change of CHANGES) {
      const kept = change !== 'The key' && change !== 'The parent’s type'
      await step(`${change}: the input is ${kept ? 'kept' : 'replaced'}`, async () => {
        const before = canvas.getByLabelText('Message')
        await userEvent.clear(before)
        await userEvent.type(before, 'Love')
        await press(context, change, 'checkbox')
        await expect(before.isConnected).toBe(kept)
        await expect(canvas.getByLabelText('Message')).toHaveValue(kept ? 'Love' : '')
      })
    }
  },
})

export const Reset = Uses.extend({
  name: 'A key resets a form',
  tags: ['behaviour'],
  async play({ canvas, context, userEvent }) {
    await userEvent.type(canvas.getByLabelText('Greeting'), ' my oldest friend')
    await press(context, 'Bashir', 'radio')
    await expect(canvas.getByLabelText('Greeting')).toHaveValue('Dear Bashir,')
  },
})

export const Fragments = Uses.extend({
  name: 'The elements of a keyed fragment move together',
  tags: ['behaviour'],
  async play({ canvas, context }) {
    const elements = (): Element[] => [
      ...(canvas.getAllByRole('term')[0]?.parentElement?.children ?? []),
    ]
    const before = elements()
    await press(context, 'Reverse')
    await expect(elements().map((element) => before.indexOf(element))).toEqual([4, 5, 2, 3, 0, 1])
  },
})

export const ByIndex = meta.story({
  name: 'Pitfall: typed text moves to the wrong row',
  tags: ['pitfall'],
  parameters: { controls: { disable: true } },
  render: () => <IndexKeys />,
  async play({ canvasElement, context, userEvent }) {
    const { broken, fixed } = pitfallSides(canvasElement)
    for (const side of [broken, fixed])
      await userEvent.type(side.getByLabelText('Anouk'), 'No nuts')
    await press(context, 'Reverse')
    await expect(broken.getByDisplayValue('No nuts')).toHaveAccessibleName('Carmen')
    await expect(fixed.getByDisplayValue('No nuts')).toHaveAccessibleName('Anouk')
  },
})

export const Random = meta.story({
  name: 'Pitfall: an input in a list loses focus',
  tags: ['pitfall'],
  parameters: { controls: { disable: true } },
  render: () => (
    <Pitfall
      why="Type a name. With a random key, each letter remounts the input."
      broken={<GuestList broken />}
      fixed={<GuestList />}
    />
  ),
  async play({ canvasElement, userEvent }) {
    const { broken, fixed } = pitfallSides(canvasElement)
    await userEvent.type(broken.getByLabelText('Name'), 'Dara')
    await expect(broken.getByLabelText('Name')).toHaveValue('D')
    await expect(document.body).toHaveFocus()
    await userEvent.type(fixed.getByLabelText('Name'), 'Dara')
    await expect(fixed.getByDisplayValue('Dara')).toHaveFocus()
  },
})
