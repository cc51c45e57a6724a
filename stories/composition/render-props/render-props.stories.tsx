import { expect, fn } from 'storybook/test'
import preview from '#.storybook/preview'
import { Demo } from '#stories/support/demo/layout'
import { Pitfall, pitfallSides } from '#stories/support/demo/pitfall'
import { DefinedInside, DefinedOutside } from './pitfalls/inner-component'
import { WifiPassword } from './wifi-password'

const meta = preview.meta({
  title: 'Composition/Render Props',
  component: WifiPassword,
  args: { defaultValue: false, onValueChange: fn() },
  argTypes: { value: { control: 'boolean' } },
  render: (args) => (
    <Demo>
      <WifiPassword key={String(args.defaultValue)} {...args} />
    </Demo>
  ),
})

export const HandsOn = meta.story({ name: 'Hands-on' })

export const Uncontrolled = meta.story({
  name: 'The toggle keeps its own state',
  tags: ['behaviour'],
  async play({ args, canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Show' }))
    await expect(canvas.getByLabelText('Wi-Fi password')).toHaveAttribute('type', 'text')
    await expect(args.onValueChange).toHaveBeenLastCalledWith(true)
  },
})

export const Controlled = meta.story({
  name: 'A controlled toggle changes only when its parent changes the value',
  tags: ['behaviour'],
  args: { value: false },
  async play({ args, canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Show' }))
    await expect(args.onValueChange).toHaveBeenLastCalledWith(true)
    await expect(canvas.getByLabelText('Wi-Fi password')).toHaveAttribute('type', 'password')
  },
})

export const InnerComponent = meta.story({
  name: 'Pitfall: an input loses its text and focus',
  tags: ['pitfall'],
  parameters: { controls: { disable: true } },
  render: () => (
    <Pitfall
      why="Type a password and press Show: a component defined inside the render prop is a new type each time, so React throws its state and its focus away."
      broken={<DefinedInside />}
      fixed={<DefinedOutside />}
    />
  ),
  async play({ canvasElement, step, userEvent }) {
    const { broken, fixed } = pitfallSides(canvasElement)

    await step('The broken version loses the text and the focus', async () => {
      await userEvent.type(broken.getByLabelText('Password'), 'tulip')
      await userEvent.click(broken.getByRole('button', { name: 'Show password' }))
      await expect(broken.getByLabelText('Password')).toHaveValue('')
      await expect(broken.getByRole('button', { name: 'Hide password' })).not.toHaveFocus()
    })
    await step('The fixed version keeps both', async () => {
      await userEvent.type(fixed.getByLabelText('Password'), 'tulip')
      await userEvent.click(fixed.getByRole('button', { name: 'Show password' }))
      await expect(fixed.getByLabelText('Password')).toHaveValue('tulip')
      await expect(fixed.getByRole('button', { name: 'Hide password' })).toHaveFocus()
    })
  },
})
