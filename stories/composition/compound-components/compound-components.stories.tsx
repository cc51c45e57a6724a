import { expect, fn } from 'storybook/test'
import preview from '#.storybook/preview'
import { Demo } from '#stories/support/demo/layout'
import { Pitfall, pitfallSides } from '#stories/support/demo/pitfall'
import { expectFocus, expectFocusAfterKeys } from './checks'
import { BrokenTabs, FixedTabs } from './pitfalls/clone-element'
import { MisplacedParts } from './misplaced-parts'
import { expectSelected } from './tabs/checks'
import { Trip } from './trip'

const meta = preview.meta({
  title: 'Composition/Compound Components',
  component: Trip,
  args: { activation: 'automatic', onValueChange: fn() },
  argTypes: { activation: { control: 'inline-radio', options: ['automatic', 'manual'] } },
  render: (args) => (
    <Demo>
      <Trip {...args} />
    </Demo>
  ),
})

export const HandsOn = meta.story({ name: 'Hands-on' })

export const Reordered = meta.story({
  name: 'Parts can be wrapped and reordered',
  tags: ['behaviour'],
  async play({ args, canvas, step, userEvent }) {
    async function choose(name: string): Promise<void> {
      await userEvent.click(canvas.getByRole('button', { name: 'Route' }))
      await userEvent.click(canvas.getByRole('menuitem', { name }))
    }

    await step('After a reversal the selection stays, and the keys follow the DOM', async () => {
      await choose('Reverse the route')
      await expectFocusAfterKeys(userEvent, 'tab', [
        ['{Tab}', 'Lisbon, 3 nights'],
        ['{ArrowLeft}', 'Coimbra, 1 night'],
        ['{Home}', 'Porto, 2 nights'],
        ['{End}', 'Lisbon, 3 nights'],
      ])
    })
    await step(
      'Removing the selected tab from the menu leaves the focus on its button',
      async () => {
        await choose('Drop the last stop')
        await expectSelected('Coimbra, 1 night')
        await expect(args.onValueChange).toHaveBeenLastCalledWith('Coimbra')
        await expectFocus('button', 'Route')
      },
    )
  },
})

export const OutsideItsParent = meta.story({
  name: 'A part outside its parent throws a clear error',
  tags: ['behaviour'],
  parameters: { controls: { disable: true }, react: { rootOptions: { onCaughtError: fn() } } },
  render: () => (
    <Demo>
      <MisplacedParts />
    </Demo>
  ),
  async play({ canvas }) {
    await expect(canvas.getAllByRole('alert').map((alert) => alert.textContent)).toEqual([
      '<TabList> must be used inside <Tabs>.',
      '<Tab> must be used inside <TabList>.',
      '<TabPanel> must be used inside <Tabs>.',
      '<AccordionItem> must be used inside <Accordion>.',
      '<AccordionTrigger> must be used inside <AccordionItem>.',
      '<AccordionPanel> must be used inside <AccordionItem>.',
      '<MenuButton> must be used inside <Menu>.',
      '<MenuList> must be used inside <Menu>.',
      '<MenuItem> must be used inside <MenuList>.',
      '<MenuSeparator> must be used inside <MenuList>.',
    ])
  },
})

export const CloneElement = meta.story({
  name: 'Pitfall: a wrapped tab stops working',
  tags: ['pitfall'],
  parameters: { controls: { disable: true } },
  render: () => (
    <Pitfall
      why="Press Drafts on each side: cloneElement passes its props to the wrapper that adds the count, so the tab inside never gets them."
      broken={<BrokenTabs />}
      fixed={<FixedTabs />}
    />
  ),
  async play({ canvasElement, step, userEvent }) {
    const { broken, fixed } = pitfallSides(canvasElement)

    await step('The broken version ignores the wrapped tab', async () => {
      await userEvent.click(broken.getByRole('tab', { name: 'Drafts 2' }))
      await expect(broken.getByRole('tab', { selected: true })).toHaveAccessibleName('Inbox')
      await expect(broken.getByRole('tabpanel')).toHaveTextContent('Nothing new')
    })
    await step('The fixed version selects it', async () => {
      await userEvent.click(fixed.getByRole('tab', { name: 'Drafts 2' }))
      await expect(fixed.getByRole('tab', { selected: true })).toHaveAccessibleName('Drafts 2')
      await expect(fixed.getByRole('tabpanel')).toHaveTextContent('Two drafts')
    })
  },
})
