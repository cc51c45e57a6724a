import { expect, fn, screen, waitFor } from 'storybook/test'
import { Dialog } from 'react-pattern-catalog/patterns/dialog'
import preview from '#.storybook/preview'
import { Demo } from '#stories/support/demo/layout'
import { button, field, isClickable, openDialogs } from '../queries'
import * as check from './checks'
import { FileMenu } from './file-menu'
import { Invite } from './invite'
import { InvoiceForm } from './invoice-form'
import { Team } from './stacked'
import { DialogStates } from './states'
import { DeliveryDialog } from './third-party-popup'

const meta = preview.meta({
  title: 'Composition/Portals/Dialog',
  component: Dialog,
  args: {
    title: 'Invite a colleague',
    description: 'They will be able to edit every page.',
    closeOnBackdropClick: false,
    onOpenChange: fn(),
  },
  argTypes: {
    title: { control: 'text' },
    description: { control: 'text' },
    open: { control: 'boolean' },
  },
  parameters: { controls: { include: ['title', 'description', 'closeOnBackdropClick', 'open'] } },
  decorators: [
    (Story) => (
      <Demo>
        <Story />
      </Demo>
    ),
  ],
  render: (args) => <Invite {...args} />,
})

const noControls = { controls: { disable: true } }

export const HandsOn = meta.story({ name: 'Hands-on' })

export const States = meta.story({ parameters: noControls, render: () => <DialogStates /> })

export const LongText = States.extend({
  name: 'Long text opens at its start',
  tags: ['behaviour'],
  async play({ userEvent }) {
    await userEvent.click(button('Long text'))
    await expect(screen.getByRole('heading', { name: /^Everything/ })).toHaveFocus()
    await expect(screen.getByRole('dialog').scrollTop).toBe(0)
  },
})

export const Keyboard = meta.story({
  name: 'Tab stays inside, and Escape gives focus back',
  tags: ['behaviour'],
  play: ({ userEvent }) => check.tabStaysInside(userEvent),
})

export const Uncontrolled = meta.story({
  name: 'It is named and described, and its form can close it',
  tags: ['behaviour'],
  async play({ args, userEvent }) {
    await userEvent.click(button('Invite'))
    const dialog = screen.getByRole('dialog', { name: 'Invite a colleague' })
    await expect(dialog).toHaveAccessibleDescription('They will be able to edit every page.')
    await userEvent.type(field('Email'), 'amara@example.com{Enter}')
    await waitFor(() => expect(dialog).not.toBeInTheDocument())
    await expect(args.onOpenChange).toHaveBeenCalledTimes(2)
    await expect(args.onOpenChange).toHaveBeenLastCalledWith(false)
    await expect(button('Invite')).toHaveFocus()
  },
})

export const Controlled = meta.story({
  name: 'A controlled dialog calls onOpenChange and follows its prop',
  tags: ['behaviour'],
  args: { open: false },
  async play({ args, userEvent }) {
    await userEvent.click(button('Invite'))
    await expect(args.onOpenChange).toHaveBeenLastCalledWith(true)
    await expect(openDialogs()).toEqual([])
  },
})

export const Stacked = meta.story({
  name: 'Escape closes only the top dialog',
  tags: ['behaviour'],
  parameters: noControls,
  render: () => <Team nested />,
  play: ({ userEvent }) => check.escapeClosesTheTop(userEvent),
})

export const AnyOrder = meta.story({
  name: 'The page scrolls again after stacked dialogs close in any order',
  tags: ['behaviour'],
  parameters: noControls,
  render: () => <Team />,
  async play({ step, userEvent }) {
    await step('The top one first', () => check.escapeClosesTheTop(userEvent))
    await step('The lower one first', () => check.lowerClosesFirst(userEvent))
    await step('Both unmounted, with their opener', () => check.bothUnmount(userEvent))
  },
})

export const InsideAForm = meta.story({
  name: 'Its form does not submit the form around it',
  tags: ['behaviour'],
  parameters: noControls,
  render: () => <InvoiceForm />,
  // From the button: user-event fires `change` as an edited field blurs, and mid-commit that upsets
  // act(). The test with real keys presses Enter in the field.
  play: ({ userEvent }) => check.outerFormGetsNoEvents(userEvent, '{Tab}{Tab}{Enter}'),
})

export const FromAMenu = meta.story({
  name: 'Opened from a menu, it gives focus to the menu’s button',
  tags: ['behaviour'],
  parameters: noControls,
  render: () => <FileMenu />,
  play: ({ userEvent }) => check.focusReturnsToMenuButton(userEvent),
})

export const ThirdPartyPopup = meta.story({
  name: 'Another library’s popup works when the dialog is its container',
  tags: ['behaviour'],
  parameters: noControls,
  render: () => <DeliveryDialog />,
  async play({ userEvent }) {
    await userEvent.click(button('Book delivery'))
    await userEvent.click(button('Day: Monday'))
    await waitFor(() => expect(isClickable(button('Wednesday'))).toBe(true))
    await userEvent.click(button('Wednesday'))
    await expect(button('Day: Wednesday')).toHaveFocus()
  },
})
