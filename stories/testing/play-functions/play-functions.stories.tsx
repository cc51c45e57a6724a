import { expect, fn } from 'storybook/test'
import preview from '#.storybook/preview'
import { Demo } from '#stories/support/demo/layout'
import { InviteForm } from './invite-form'

const meta = preview.meta({
  title: 'Testing/Play Functions',
  component: InviteForm,
  args: { onInvite: fn() },
  parameters: { controls: { disable: true } },
  render: (args) => (
    <Demo>
      <InviteForm {...args} />
    </Demo>
  ),
})

export const HandsOn = meta.story({ name: 'Hands-on' })

export const SendsAnInvitation = meta.story({
  name: 'Sends an invitation',
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByLabelText('Email'), 'ada@example.com')
    await userEvent.click(canvas.getByRole('button', { name: 'Invite' }))

    await expect(await canvas.findByText('Invited ada@example.com')).toBeVisible()
  },
})

export const ChecksTheAddress = meta.story({
  name: 'Checks the address',
  async play({ canvas, step, userEvent }) {
    await step('Half an address is refused', async () => {
      await userEvent.type(canvas.getByLabelText('Email'), 'ada{Enter}')
      await expect(canvas.getByRole('alert')).toHaveTextContent('Enter an email address.')
    })
    await step('The whole address is accepted', async () => {
      await userEvent.keyboard('@example.com{Enter}')
      await canvas.findByText('Invited ada@example.com')
      await expect(canvas.queryByRole('alert')).not.toBeInTheDocument()
    })
  },
})

export const KeepsTheAddressAfterAnError = meta.story({
  name: 'Keeps the address after an error',
  args: { onInvite: fn(() => Promise.reject(new Error('Offline'))) },
  async play({ args, canvas, userEvent }) {
    await userEvent.type(canvas.getByLabelText('Email'), 'ada@example.com{Enter}')

    await expect(await canvas.findByRole('alert')).toHaveTextContent('was not sent')
    await expect(canvas.getByLabelText('Email')).toHaveValue('ada@example.com')
    await expect(args.onInvite).toHaveBeenCalledTimes(1)
    await expect(args.onInvite).toHaveBeenCalledWith('ada@example.com')
  },
})
