import type { Decorator } from '@storybook/react-vite'
import { expect, fn, screen, waitFor } from 'storybook/test'
import { withClock } from 'react-pattern-catalog/mocks'
import type { TooltipProps } from 'react-pattern-catalog/patterns/tooltip'
import preview from '#.storybook/preview'
import { Demo } from '#stories/support/demo/layout'
import styles from '../portals.module.css'
import { button, isClickable, openDialogs } from '../queries'
import { ExportDialog, Toolbar } from './toolbar'

const tooltip = (): HTMLElement | null => screen.queryByRole('tooltip')

const meta = preview.type<{ args: Omit<TooltipProps, 'children'> }>().meta({
  title: 'Composition/Portals/Tooltip',
  args: {
    content: 'Deleted files are kept for 30 days',
    placement: 'top',
    delayMs: 400,
    onOpenChange: fn(),
  },
  argTypes: { placement: { control: 'inline-radio', options: ['top', 'right', 'bottom', 'left'] } },
  decorators: [
    (Story) => (
      <Demo>
        <Story />
      </Demo>
    ),
  ],
  render: (args) => <Toolbar {...args} />,
})

export const HandsOn = meta.story({ name: 'Hands-on' })

const withRoom: Decorator = (Story) => (
  <div className={styles.headroom}>
    <Story />
  </div>
)

export const Open = meta.story({
  args: { defaultOpen: true },
  decorators: [withRoom],
})

export const LongText = meta.story({
  name: 'Long text',
  decorators: [withRoom],
  args: {
    defaultOpen: true,
    content:
      'Deleted files are kept for 30 days. After that they are removed from every device, and the people you shared them with can no longer open them.',
  },
  async play({ userEvent }) {
    await userEvent.tab()
    const bubble = screen.getByRole('tooltip')
    await waitFor(() => expect(bubble.getBoundingClientRect().top).toBeGreaterThan(0))
    await expect(isClickable(bubble)).toBe(true)
    await expect(bubble.getBoundingClientRect().right).toBeLessThan(window.innerWidth)
  },
})

export const Keyboard = meta.story({
  name: 'Focus shows it at once, and Escape or leaving hides it',
  tags: ['behaviour'],
  async play({ userEvent }) {
    await userEvent.tab()
    await expect(button('Delete')).toHaveAccessibleDescription('Deleted files are kept for 30 days')
    await userEvent.keyboard('{Escape}')
    await expect(tooltip()).toBeNull()
    await expect(button('Delete')).toHaveFocus()

    await userEvent.tab({ shift: true })
    await userEvent.tab()
    await expect(tooltip()).toBeVisible()
    await userEvent.tab({ shift: true })
    await expect(tooltip()).toBeNull()
  },
})

export const Pointer = meta.story({
  name: 'It opens after a hover delay, and can itself be hovered',
  tags: ['behaviour'],
  play: ({ step, userEvent }) =>
    withClock(async (clock) => {
      await step('A pointer that passes by shows nothing', async () => {
        await userEvent.hover(button('Delete'))
        await clock.advance(399)
        await userEvent.unhover(button('Delete'))
        await clock.advance(1000)
        await expect(tooltip()).toBeNull()
      })
      await step('A pointer that rests shows the tooltip, and can move onto it', async () => {
        await userEvent.hover(button('Delete'))
        await clock.advance(400)
        await userEvent.unhover(button('Delete'))
        await clock.advance(150)
        await userEvent.hover(screen.getByRole('tooltip'))
        await clock.advance(5000)
        await expect(tooltip()).toBeVisible()
      })
      await step('Leaving hides it', async () => {
        await userEvent.unhover(screen.getByRole('tooltip'))
        await clock.advance(200)
        await expect(tooltip()).toBeNull()
      })
      await step('A click does not bring it back', async () => {
        await userEvent.click(button('Delete'))
        await clock.advance(1000)
        await expect(tooltip()).toBeNull()
      })
    }),
})

export const Controlled = meta.story({
  name: 'A controlled tooltip calls onOpenChange and follows its prop',
  tags: ['behaviour'],
  args: { open: false },
  async play({ args, userEvent }) {
    await userEvent.tab()
    await expect(args.onOpenChange).toHaveBeenLastCalledWith(true)
    await expect(tooltip()).toBeNull()
  },
})

export const InADialog = meta.story({
  name: 'In a dialog it is not clipped, and Escape closes only the tooltip',
  tags: ['behaviour'],
  parameters: { controls: { disable: true } },
  render: () => <ExportDialog />,
  async play({ userEvent }) {
    await userEvent.click(button('Export'))
    await userEvent.tab()
    await waitFor(() => expect(isClickable(screen.getByRole('tooltip'))).toBe(true))
    await userEvent.keyboard('{Escape}')
    await expect(tooltip()).toBeNull()
    await expect(openDialogs()).toEqual(['Export as PDF'])
  },
})
