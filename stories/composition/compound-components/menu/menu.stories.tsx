import { expect, fn } from 'storybook/test'
import { withClock } from 'react-pattern-catalog/mocks'
import preview from '#.storybook/preview'
import { Demo } from '#stories/support/demo/layout'
import { expectFocus, expectOnlyCall, expectFocusAfterKeys, isClickable } from '../checks'
import { FileCard } from './file-card'
import { Archive, RecentSearches, SharingDialog } from './menu-demos'
import styles from './menu-demos.module.css'
import { OpenInView } from './open-in-view'
import { ViewOptions } from './view-options'

const meta = preview.meta({
  title: 'Composition/Compound Components/Menu',
  component: FileCard,
  args: { placement: 'bottom-end', onOpenChange: fn(), onAction: fn() },
  argTypes: {
    open: { control: 'boolean' },
    placement: { control: 'select', options: ['bottom-start', 'bottom-end', 'right', 'left'] },
  },
  decorators: (Story, { parameters }) => (
    <Demo className={parameters.room === false ? undefined : styles.room}>
      <Story />
    </Demo>
  ),
})

const noControls = { controls: { disable: true } }

export const HandsOn = meta.story({ name: 'Hands-on' })

export const Open = meta.story({
  name: 'Open, with a disabled item',
  args: { defaultOpen: true },
  render: (args, { viewMode }) =>
    viewMode === 'docs' ? <OpenInView {...args} /> : <FileCard {...args} />,
  async play({ canvas }) {
    const last = await canvas.findByRole('menuitem', { name: 'Archive' })
    const card = canvas.getByRole('group').getBoundingClientRect()
    await expect(last.getBoundingClientRect().top).toBeGreaterThan(card.bottom)
    await expect(isClickable(last)).toBe(true)
    await expect(canvas.getByRole('menu').matches(':focus-within')).toBe(false)
  },
})

export const Long = meta.story({
  name: 'More items than fit',
  parameters: { ...noControls, room: false },
  render: () => <Archive />,
  async play({ canvas, userEvent }) {
    await userEvent.tab()
    await expectFocusAfterKeys(userEvent, 'menuitem', [['{ArrowUp}', 'Report for 1967']])
    await expect(isClickable(canvas.getByRole('menuitem', { name: /1967/ }))).toBe(true)
    await withClock(() =>
      expectFocusAfterKeys(userEvent, 'menuitem', [['2019', 'Report for 2019']]),
    )
    await userEvent.keyboard('{Escape}')
  },
})

export const ItemKinds = meta.story({
  name: 'Checkbox, radio and link items',
  parameters: noControls,
  render: () => <ViewOptions />,
  async play({ canvas, userEvent }) {
    await userEvent.tab()
    await expectFocusAfterKeys(userEvent, 'menuitemcheckbox', [['{Enter}', 'Show archived']])
    await userEvent.keyboard(' ')
    await expect(canvas.getByRole('menuitemcheckbox', { name: 'Show archived' })).toBeChecked()

    await expectFocusAfterKeys(userEvent, 'menuitemradio', [['{End}{ArrowUp}', 'Largest first']])
    await expectFocusAfterKeys(userEvent, 'button', [['{Enter}', 'View']])
    await expectFocusAfterKeys(userEvent, 'menuitem', [['{ArrowUp}', 'About menus']])
    await expect(canvas.getByRole('menuitemradio', { checked: true })).toHaveTextContent('Largest')
  },
})

export const Keys = meta.story({
  name: 'The keyboard opens, navigates and closes the menu',
  tags: ['behaviour'],
  async play({ args, canvas, step, userEvent }) {
    await userEvent.tab()
    await step('Enter, Space and Down open at the top, and Up at the bottom', async () => {
      for (const key of ['{Enter}', ' ', '{ArrowUp}', '{ArrowDown}']) {
        await userEvent.keyboard(key)
        await expectFocus('menuitem', key === '{ArrowUp}' ? 'Archive' : 'Download')
        await expectFocusAfterKeys(userEvent, 'button', [['{Escape}', 'Actions']])
        await expect(canvas.queryByRole('menu')).not.toBeInTheDocument()
      }
    })
    await step('The arrows wrap round, and Home and End jump', () =>
      expectFocusAfterKeys(userEvent, 'menuitem', [
        ['{Enter}', 'Download'],
        ['{ArrowUp}', 'Archive'],
        ['{ArrowDown}', 'Download'],
        ['{End}', 'Archive'],
        ['{ArrowUp}', 'Rename'],
      ]),
    )
    await step('A disabled item cannot be chosen, and the others can', async () => {
      await expectFocusAfterKeys(userEvent, 'menuitem', [['{Enter}{Home}{ArrowDown}', 'Duplicate']])
      await expectFocusAfterKeys(userEvent, 'button', [[' ', 'Actions']])
      await expectOnlyCall(args.onAction, 'Duplicate')
      await expect(canvas.queryByRole('menu')).not.toBeInTheDocument()
    })
  },
})

export const Typeahead = meta.story({
  name: 'Typing finds an item',
  tags: ['behaviour'],
  play: ({ args, step, userEvent }) =>
    withClock(async (clock) => {
      await userEvent.tab()
      await expectFocusAfterKeys(userEvent, 'menuitem', [['{Enter}', 'Download']])
      await step('One letter steps through the items that start with it', () =>
        expectFocusAfterKeys(userEvent, 'menuitem', [
          ['d', 'Duplicate'],
          ['D', 'Download'],
        ]),
      )
      await step('After a pause a new search starts, and may contain a space', async () => {
        await clock.advance(700)
        await expectFocusAfterKeys(userEvent, 'menuitem', [['send f', 'Send for signing']])
        await expect(args.onAction).not.toHaveBeenCalled()
      })
      await step('A space that matches no label chooses the item', async () => {
        await clock.advance(700)
        await userEvent.keyboard('a ')
        await expectOnlyCall(args.onAction, 'Archive')
      })
    }),
})

export const Pointer = meta.story({
  name: 'A click opens the menu, chooses an item or dismisses it',
  tags: ['behaviour'],
  async play({ args, canvas, userEvent }) {
    const button = canvas.getByRole('button', { name: 'Actions' })
    for (const target of [button, canvas.getByRole('heading')]) {
      await userEvent.click(button)
      await expect(canvas.getByRole('menu', { name: 'Actions' })).toBeVisible()
      await userEvent.click(target)
      await expect(button).toHaveAttribute('aria-expanded', 'false')
    }
    await expect(args.onOpenChange).toHaveBeenCalledTimes(4)

    await userEvent.click(button)
    await userEvent.hover(canvas.getByRole('menuitem', { name: 'Duplicate' }))
    await expectFocus('menuitem', 'Duplicate')
    await userEvent.click(canvas.getByRole('menuitem', { name: 'Rename' }))
    await userEvent.click(canvas.getByRole('menuitem', { name: 'Archive' }))
    await expectOnlyCall(args.onAction, 'Archive')
    await expect(button).toHaveFocus()
  },
})

export const Controlled = meta.story({
  name: 'A controlled menu opens only when its parent says so',
  tags: ['behaviour'],
  args: { open: false },
  async play({ args, canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Actions' }))
    await expect(args.onOpenChange).toHaveBeenLastCalledWith(true)
    await expect(canvas.queryByRole('menu')).not.toBeInTheDocument()
  },
})

export const ChangingItems = meta.story({
  name: 'Focus is kept when the parent removes items or closes the menu',
  tags: ['behaviour'],
  parameters: noControls,
  render: () => <RecentSearches />,
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Restore and show' }))
    await expectFocus('menuitem', 'Flats in Leith')
    await expectFocusAfterKeys(userEvent, 'menuitem', [
      ['e', 'Écoles near Lyon'],
      ['{Delete}', 'Garden offices'],
      ['{Delete}', 'Flats in Leith'],
    ])
    await expectFocusAfterKeys(userEvent, 'button', [['{Delete}', 'Recent searches']])
  },
})

export const WithDialog = meta.story({
  name: 'A dialog opened from an item returns focus to the button',
  tags: ['behaviour'],
  parameters: noControls,
  render: () => <SharingDialog />,
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Actions' }))
    await userEvent.click(canvas.getByRole('menuitem', { name: 'Share…' }))
    await userEvent.click(canvas.getByRole('button', { name: 'Done' }))
    await expectFocus('button', 'Actions')
  },
})

export const RightToLeft = meta.story({
  name: 'In right-to-left text, the menu aligns with the other edge',
  tags: ['behaviour'],
  globals: { direction: 'rtl' },
  async play({ canvas, userEvent }) {
    const button = canvas.getByRole('button', { name: 'Actions' })
    await userEvent.click(button)
    await expectFocus('menuitem', 'Download')
    const { left } = canvas.getByRole('menu').getBoundingClientRect()
    await expect(Math.abs(left - button.getBoundingClientRect().left)).toBeLessThan(1)
  },
})
