import { expect } from 'storybook/test'
import { AuthProvider } from 'react-pattern-catalog/patterns/with-auth'
import preview from '#.storybook/preview'
import { Demo } from '#stories/support/demo/layout'
import { Pitfall, pitfallSides } from '#stories/support/demo/pitfall'
import { simulatePointer } from '../render-props/pointer-tracker/simulate-pointer'
import { cafe } from './auth/test-helpers'
import { BrokenBooking, FixedBooking } from './pitfalls/applied-in-render'
import { SamePropPitfall } from './pitfalls/same-prop'
import { StackedFields } from './stacked-fields'
import { HocPad } from './three-ways/pads'

const meta = preview.type<{ args: { label: string } }>().meta({
  title: 'Composition/Higher-Order Components',
  args: { label: 'Trackpad test' },
})

const noControls = { controls: { disable: true } }

export const HandsOn = meta.story({
  name: 'Hands-on',
  render: ({ label }) => (
    <Demo>
      <HocPad label={label} />
    </Demo>
  ),
})

export const Stacked = meta.story({
  name: 'Props and refs pass through several nested HOCs',
  tags: ['behaviour'],
  parameters: noControls,
  render: (_, context) => (
    <Demo width="medium">
      <AuthProvider baseUrl={cafe(context).url}>
        <StackedFields />
      </AuthProvider>
    </Demo>
  ),
  async play({ canvas, context, step, userEvent }) {
    await cafe(context).settled()
    const buttons = canvas.getAllByRole('button', { name: 'Focus through the ref' })

    for (const name of ['Function', 'memo', 'forwardRef', 'Class']) {
      await step(`${name}: its own prop, both injected props and the ref`, async () => {
        const field = canvas.getByRole('textbox', { name })
        const group = canvas.getByRole('group', { name })
        await expect(field).toHaveValue('Noor Haddad')

        const mouse = simulatePointer(group, 'mouse', 101)
        await mouse.hover(10, 10)
        await expect(group).toHaveTextContent('The pointer is hovering')
        await mouse.leave(-1, 10)

        const button = buttons.shift()
        if (button) await userEvent.click(button)
        await expect(field).toHaveFocus()
      })
    }
    await step('All four share one session request', async () => {
      const answered = cafe(context)
        .requests('check')
        .filter(({ status }) => status === 200)
      await expect(answered).toHaveLength(1)
    })
  },
})

export const AppliedInRender = meta.story({
  name: 'Pitfall: a wrapped component loses its state',
  tags: ['pitfall'],
  parameters: noControls,
  render: () => (
    <Pitfall
      why="Type a name and add a guest: a HOC called during render makes a new type of component each time, so React throws its state and its focus away."
      broken={<BrokenBooking />}
      fixed={<FixedBooking />}
    />
  ),
  async play({ canvasElement, step, userEvent }) {
    const { broken, fixed } = pitfallSides(canvasElement)
    for (const [sentence, side, name, focused] of [
      ['The broken version loses the name and the focus', broken, '', false],
      ['The fixed version keeps both', fixed, 'Okafor', true],
    ] as const) {
      await step(sentence, async () => {
        await userEvent.type(side.getByLabelText('Name'), 'Okafor')
        await userEvent.click(side.getByRole('button', { name: 'Add a guest' }))
        await expect(side.getByText('Table for 3')).toBeVisible()
        await expect(side.getByLabelText('Name')).toHaveValue(name)
        await expect(side.getByRole('button') === document.activeElement).toBe(focused)
      })
    }
  },
})

export const SameProp = meta.story({
  name: 'Pitfall: one HOC overwrites another’s prop',
  tags: ['pitfall'],
  parameters: noControls,
  render: () => <SamePropPitfall />,
  async play({ canvas, canvasElement, step, userEvent }) {
    const { broken, fixed } = pitfallSides(canvasElement)
    await expect(broken.getByText(/^Deliver to/)).toHaveTextContent('Utrecht')
    await userEvent.click(canvas.getByRole('button', { name: 'Add a billing address' }))

    await step('The broken version sends the parcel to the billing address', async () => {
      await expect(broken.getByText(/^Deliver to/)).toHaveTextContent('Leiden')
    })
    await step('The fixed version keeps the two apart', async () => {
      await expect(fixed.getByText(/^Deliver to/)).toHaveTextContent('Utrecht')
      await expect(fixed.getByText(/^Invoice to/)).toHaveTextContent('Leiden')
    })
  },
})
