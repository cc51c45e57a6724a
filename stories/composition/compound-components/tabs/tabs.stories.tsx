import { expect, fn } from 'storybook/test'
import { faults } from 'react-pattern-catalog/mocks'
import { Tab, TabList, TabPanel, Tabs } from 'react-pattern-catalog/patterns/tabs'
import preview from '#.storybook/preview'
import { Demo } from '#stories/support/demo/layout'
import { defineNetwork } from '#stories/support/network/network'
import { RequestLog } from '#stories/support/network/request-log'
import type { MountContext } from '#stories/support/setup/per-mount'
import { expectFocus, expectOnlyCall, expectFocusAfterKeys, isClickable } from '../checks'
import { createShopBackend } from './backend'
import { Booking } from './booking'
import { expectSelected } from './checks'
import { Notebook, type NotebookProps } from './notebook'
import * as plays from './plays'
import { Product } from './product'

const shop = defineNetwork(createShopBackend)

const SMALL_PRINT = [
  'Conditions of carriage',
  'Rules for dogs, bicycles and musical instruments',
  'Refunds',
  'Delays and missed connections',
  'Lost property',
]

const meta = preview.meta({
  title: 'Composition/Compound Components/Tabs',
  component: Booking,
  args: { orientation: 'horizontal', activation: 'automatic', onValueChange: fn() },
  argTypes: {
    value: { control: 'select', options: ['journey', 'seats', 'requests'] },
    orientation: { control: 'inline-radio', options: ['horizontal', 'vertical'] },
    activation: { control: 'inline-radio', options: ['automatic', 'manual'] },
  },
  decorators: (Story) => (
    <Demo>
      <Story />
    </Demo>
  ),
})

const notebook = {
  parameters: { controls: { include: ['activation'] } },
  render: (args: NotebookProps) => <Notebook {...args} />,
}
const product = {
  parameters: { controls: { disable: true } },
  render: (_: unknown, context: MountContext) => (
    <>
      <Product apiUrl={shop(context).url} />
      <RequestLog network={shop(context)} />
    </>
  ),
}

export const HandsOn = meta.story({ name: 'Hands-on' })

export const Closable = meta.story({ ...notebook, name: 'Closable tabs' })

export const Loading = meta.story({
  ...product,
  beforeEach: (context) => void shop(context).holdAll('section'),
})

export const Failed = meta.story({
  ...product,
  beforeEach: (context) =>
    shop(context).failNext('section', faults.status(503, 'The shop is busy')),
})

export const LongText = meta.story({
  name: 'Long text',
  parameters: { controls: { disable: true } },
  render: () => (
    <Tabs defaultValue="Conditions of carriage">
      <TabList aria-label="The small print">
        {SMALL_PRINT.map((title) => (
          <Tab key={title} value={title}>
            {title}
          </Tab>
        ))}
      </TabList>
      {SMALL_PRINT.map((title) => (
        <TabPanel key={title} value={title}>
          {title}, as they stood on the day that you booked.
        </TabPanel>
      ))}
    </Tabs>
  ),
})

export const Automatic = meta.story({
  name: 'The arrow keys select a tab',
  tags: ['behaviour'],
  play: plays.arrowsSelect,
})

export const Manual = meta.story({
  name: 'With manual activation, the arrow keys only move the focus',
  tags: ['behaviour'],
  args: { activation: 'manual', defaultValue: 'seats' },
  play: plays.arrowsOnlyFocus,
})

export const Vertical = meta.story({
  args: { orientation: 'vertical' },
  async play({ canvas, userEvent }) {
    await expect(canvas.getByRole('tablist')).toHaveAttribute('aria-orientation', 'vertical')
    await expectFocusAfterKeys(userEvent, 'tab', [
      ['{Tab}{ArrowRight}', 'Journey'],
      ['{ArrowUp}', 'Requests'],
      ['{ArrowDown}{ArrowDown}', 'Seats'],
    ])
    await expectSelected('Seats')
  },
})

export const RightToLeft = meta.story({
  name: 'In right-to-left text, the Left key selects the next tab',
  tags: ['behaviour'],
  globals: { direction: 'rtl' },
  async play({ userEvent }) {
    await expectFocusAfterKeys(userEvent, 'tab', [
      ['{Tab}{ArrowLeft}', 'Seats'],
      ['{ArrowRight}', 'Journey'],
      ['{End}', 'Requests'],
    ])
    await expectSelected('Requests')
  },
})

export const Controlled = meta.story({
  name: 'Controlled tabs change only when their parent does',
  tags: ['behaviour'],
  args: { value: 'seats' },
  async play({ args, canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('tab', { name: 'Journey' }))
    await expectOnlyCall(args.onValueChange, 'journey')
    await expectSelected('Seats')
  },
})

export const RemoveSelected = meta.story({
  ...notebook,
  name: 'Removing the selected tab selects a neighbour',
  tags: ['behaviour'],
  play: plays.removeSelectedTabs,
})

export const RemoveOther = meta.story({
  ...notebook,
  name: 'Removing an unselected tab keeps the selection',
  tags: ['behaviour'],
  args: { activation: 'manual' },
  play: plays.removeOtherTabs,
})

export const DisableSelected = meta.story({
  ...notebook,
  name: 'Disabling the selected tab selects a neighbour',
  tags: ['behaviour'],
  play: plays.disableSelectedTabs,
})

const ODD_TITLES = [
  'Q&A: "why?"',
  'to do',
  'to_do',
  'to-do',
  '<b>50%</b>',
  'Minutes of the meeting',
  'Café ½',
]

export const AnyValue = meta.story({
  name: 'Any text works as a value, and a long list scrolls',
  tags: ['behaviour'],
  parameters: { controls: { disable: true } },
  render: () => <Notebook titles={ODD_TITLES} defaultValue="Café ½" />,
  async play({ canvas, userEvent }) {
    await expect(isClickable(canvas.getByRole('tab', { name: 'Café ½' }))).toBe(true)
    await userEvent.click(canvas.getByRole('tab', { name: 'Café ½' }))
    for (const title of ODD_TITLES) {
      await userEvent.keyboard('{ArrowRight}')
      await expectSelected(title)
    }
  },
})

export const Lazy = meta.story({
  ...product,
  name: 'A panel loads on its first visit, and only then',
  tags: ['behaviour'],
  async play({ canvas, context, step, userEvent }) {
    const network = shop(context)
    await canvas.findByText(/Enamelled steel/)

    await step('Moving past a tab loads nothing', async () => {
      await expectFocusAfterKeys(userEvent, 'tab', [['{Tab}{End}{ArrowLeft}', 'Reviews']])
      await network.settled()
      await expect(network.requests('section')).toHaveLength(1)
    })
    await step('Selecting it does, and a failure can be retried', async () => {
      const response = network.holdNextResponse('section')
      await userEvent.keyboard('{Enter}')
      await expect(canvas.getByRole('tabpanel')).toHaveTextContent('Loading')
      await response.fail(faults.drop())
      await expect(canvas.getByRole('alert')).toHaveTextContent('connection to the server failed')
      await userEvent.click(canvas.getByRole('button', { name: 'Try again' }))
      await expect(await canvas.findByText(/Boils fast/)).toBeVisible()
      await expectFocus('tabpanel', 'Reviews')
    })
    await step('A second visit makes no request', async () => {
      await userEvent.click(canvas.getByRole('tab', { name: 'Details' }))
      await network.settled()
      await expect(canvas.getByText(/Enamelled steel/)).toBeVisible()
      await expect(network.requests('section')).toHaveLength(3)
    })
  },
})
