import { expect, screen, waitFor } from 'storybook/test'
import { withClock } from 'react-pattern-catalog/mocks'
import { ToastProvider } from 'react-pattern-catalog/patterns/toast'
import preview from '#.storybook/preview'
import { Demo } from '#stories/support/demo/layout'
import { button, isClickable, toastRegion, toasts } from '../queries'
import { Inbox } from './inbox'
import { Sharing } from './sharing'
import { Tones } from './tones'

const meta = preview.type<{ args: { durationMs: number } }>().meta({
  title: 'Composition/Portals/Toast',
  args: { durationMs: 5000 },
  decorators: [
    (Story) => (
      <Demo>
        <Story />
      </Demo>
    ),
  ],
  render: (args) => (
    <ToastProvider {...args}>
      <Inbox />
    </ToastProvider>
  ),
})

export const HandsOn = meta.story({ name: 'Hands-on' })

export const States = meta.story({
  parameters: { controls: { disable: true } },
  render: () => <Tones />,
})

export const Lifetimes = meta.story({
  name: 'A plain toast times out, while errors and actions stay',
  tags: ['behaviour'],
  play: ({ userEvent }) =>
    withClock(async (clock) => {
      for (const name of ['Remind me', 'Archive', 'Forward']) await userEvent.click(button(name))
      await expect(button('Forward')).toHaveFocus()
      await clock.advance(4999)
      await expect(toasts().getAllByRole('listitem')).toHaveLength(3)
      await expect(screen.getByRole('log')).toHaveTextContent(
        'Reminder set for 09:00. Message archived. Undo: press F8. Not forwarded.',
      )
      await clock.advance(1)
      await expect(toasts().queryByText(/^Reminder/)).toBeNull()
      await clock.advance(60_000)
      await expect(toasts().getAllByRole('listitem')).toHaveLength(2)
    }),
})

export const Pauses = meta.story({
  name: 'Hover and focus each pause the countdown',
  tags: ['behaviour'],
  play: ({ step, userEvent }) =>
    withClock(async (clock) => {
      async function expectAfter(ms: number, shown: boolean): Promise<void> {
        await clock.advance(ms)
        await expect(toastRegion() !== null).toBe(shown)
      }
      await userEvent.click(button('Remind me'))
      await clock.advance(3000)

      await step('It stays while hovered', async () => {
        await userEvent.hover(toasts().getByRole('listitem'))
        await expectAfter(60_000, true)
      })
      await step('It stays while focused, after the pointer has left', async () => {
        await userEvent.keyboard('{F8}')
        await userEvent.unhover(toasts().getByRole('listitem'))
        await expectAfter(60_000, true)
      })
      await step('Then its countdown resumes', async () => {
        await userEvent.keyboard('{F8}')
        await expectAfter(1999, true)
        await expectAfter(1, false)
      })
    }),
})

export const Keyboard = meta.story({
  name: 'F8 focuses a toast, and focus is restored afterwards',
  tags: ['behaviour'],
  play: ({ canvas, step, userEvent }) =>
    withClock(async (clock) => {
      await step('Undo by keyboard', async () => {
        await userEvent.click(button('Archive'))
        await userEvent.keyboard('{F8}')
        await expect(toasts().getByRole('listitem')).toHaveFocus()
        button('Undo').focus()
        await userEvent.keyboard('{Enter}')
        await expect(canvas.getByText(/in Inbox/)).toBeVisible()
        await expect(button('Archive')).toHaveFocus()
      })
      await step('Escape dismisses the newest, and the other counts down again', async () => {
        await userEvent.click(button('Remind me'))
        await userEvent.click(button('Forward'))
        await userEvent.keyboard('{F8}{Escape}')
        await expect(toasts().getByRole('listitem')).toHaveTextContent('Reminder set')
        await expect(button('Forward')).toHaveFocus()
        await clock.advance(5000)
        await expect(toastRegion()).toBeNull()
      })
    }),
})

export const FromADialog = meta.story({
  name: 'A toast stays clickable as dialogs open and close',
  tags: ['behaviour'],
  render: (args) => (
    <ToastProvider {...args}>
      <Sharing />
    </ToastProvider>
  ),
  play: ({ step, userEvent }) =>
    withClock(async (clock) => {
      const expectClickable = (): Promise<void> =>
        waitFor(() => expect(isClickable(button('Undo'))).toBe(true))

      await step('It is shown and announced inside the dialog', async () => {
        await userEvent.click(button('Share'))
        await userEvent.click(button('Turn off link'))
        await expectClickable()
        await clock.advance(150)
        await expect(screen.getByRole('log')).toHaveTextContent('Link turned off.')
        await expect(screen.getByRole('dialog')).toContainElement(screen.getByRole('log'))
      })
      await step('It rises above a second dialog', async () => {
        await userEvent.click(button('Who has access'))
        await expectClickable()
      })
      await step('It outlives both, and is not announced again', async () => {
        await userEvent.keyboard('{Escape}{Escape}')
        await clock.advance(150)
        await expectClickable()
        await expect(screen.getByRole('log')).toBeEmptyDOMElement()
      })
    }),
})

export const RightToLeft = meta.story({
  name: 'In a right-to-left page, toasts use the other corner',
  tags: ['behaviour'],
  globals: { direction: 'rtl' },
  async play({ userEvent }) {
    await userEvent.click(button('Archive'))
    await expect(toastRegion()?.getBoundingClientRect().left).toBe(0)
  },
})
