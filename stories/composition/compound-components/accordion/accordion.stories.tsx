import { expect, fn, screen } from 'storybook/test'
import {
  Accordion,
  AccordionItem,
  AccordionPanel,
  AccordionTrigger,
  type AccordionProps,
} from 'react-pattern-catalog/patterns/accordion'
import preview from '#.storybook/preview'
import { Demo } from '#stories/support/demo/layout'
import { expectFocus, expectFocusAfterKeys } from '../checks'
import { DeliveryHelp } from './delivery-help'
import { Passengers } from './passengers'

interface Args extends Pick<AccordionProps, 'type' | 'headingLevel'> {
  collapsible: boolean
  onValueChange: (value: unknown) => void
}

const meta = preview.type<{ args: Args }>().meta({
  title: 'Composition/Compound Components/Accordion',
  args: { type: 'single', headingLevel: 3, collapsible: true, onValueChange: fn() },
  argTypes: {
    type: { control: 'inline-radio', options: ['single', 'multiple'] },
    headingLevel: { control: 'inline-radio', options: [2, 3, 4, 5, 6] },
    collapsible: { if: { arg: 'type', eq: 'single' } },
  },
  render: ({ type, collapsible, ...args }) =>
    type === 'multiple' ? (
      <DeliveryHelp {...args} type="multiple" defaultValue={['delivery times', 'returns']} />
    ) : (
      <DeliveryHelp {...args} collapsible={collapsible} defaultValue="delivery times" />
    ),
  decorators: (Story) => (
    <Demo>
      <Story />
    </Demo>
  ),
})

const ARRIVE = 'When will it arrive?'
const RETURN = 'Can I send it back?'
const TRACK = 'Where is my parcel?'

const button = (name: string): HTMLElement => screen.getByRole('button', { name })

async function expectOpen(...names: string[]): Promise<void> {
  const triggers = screen.queryAllByRole('button', { expanded: true })
  await expect(triggers.map((trigger) => trigger.textContent)).toEqual(names)
  await expect(screen.queryAllByRole('region').map(({ id }) => id)).toEqual(
    triggers.map((trigger) => trigger.getAttribute('aria-controls')),
  )
}

export const HandsOn = meta.story({ name: 'Hands-on' })

export const LongText = meta.story({
  name: 'Long text',
  parameters: { controls: { disable: true } },
  render: () => (
    <Accordion defaultValue="customs">
      <AccordionItem value="customs">
        <AccordionTrigger>
          What happens if customs holds my parcel for longer than the thirty days that I have to
          send it back?
        </AccordionTrigger>
        <AccordionPanel>
          The thirty days start when it reaches you. Quote the reference
          DE-ZOLL-4471902238465510093827716450092817364550 when you write to us.
        </AccordionPanel>
      </AccordionItem>
    </Accordion>
  ),
})

export const Single = meta.story({
  name: 'Opening one item closes the other',
  tags: ['behaviour'],
  async play({ args, userEvent }) {
    await userEvent.click(button(RETURN))
    await expectOpen(RETURN)
    await userEvent.click(button(RETURN))
    await expectOpen()
    await expect(args.onValueChange).toHaveBeenLastCalledWith(null)
  },
})

export const Multiple = meta.story({
  name: 'Several items open',
  args: { type: 'multiple' },
  async play({ args, userEvent }) {
    await userEvent.click(button(ARRIVE))
    await expectOpen(RETURN)
    await expect(args.onValueChange).toHaveBeenLastCalledWith(['returns'])
    await userEvent.click(button(ARRIVE))
    await expectOpen(ARRIVE, RETURN)
  },
})

export const NotCollapsible = meta.story({
  name: 'One item can be made to stay open',
  tags: ['behaviour'],
  args: { collapsible: false },
  async play({ userEvent }) {
    await userEvent.click(button(ARRIVE))
    await expectOpen(ARRIVE)
    await expect(button(ARRIVE)).toHaveAttribute('aria-disabled', 'true')
    await userEvent.click(button(RETURN))
    await expectOpen(RETURN)
  },
})

export const Keys = meta.story({
  name: 'The keyboard moves between headings and opens them',
  tags: ['behaviour'],
  args: { headingLevel: 2 },
  async play({ canvas, step, userEvent }) {
    await expect(canvas.getAllByRole('heading', { level: 2 })).toHaveLength(3)
    await step('The arrows wrap round, and Home and End jump', () =>
      expectFocusAfterKeys(userEvent, 'button', [
        ['{Tab}{ArrowUp}', TRACK],
        ['{ArrowDown}', ARRIVE],
        ['{End}', TRACK],
        ['{Home}{ArrowDown}', RETURN],
      ]),
    )
    await step('Enter and Space toggle, unless the item is disabled', async () => {
      await userEvent.keyboard('{Enter}{End}{Enter}')
      await expectOpen(RETURN)
      await userEvent.keyboard('{ArrowUp} ')
      await expectOpen()
    })
  },
})

export const Controlled = meta.story({
  name: 'A controlled accordion changes only when its parent does',
  tags: ['behaviour'],
  parameters: { controls: { disable: true } },
  render: ({ onValueChange }) => <DeliveryHelp value={null} onValueChange={onValueChange} />,
  async play({ args, userEvent }) {
    await userEvent.click(button(RETURN))
    await expect(args.onValueChange).toHaveBeenLastCalledWith('returns')
    await expectOpen()
  },
})

export const WithForm = meta.story({
  name: 'A form in a panel keeps its key presses, text and focus',
  tags: ['behaviour'],
  parameters: { controls: { disable: true } },
  render: () => <Passengers />,
  async play({ canvas, step, userEvent }) {
    await step('A field and a nested accordion keep their keys', async () => {
      await userEvent.type(canvas.getByRole('textbox'), '4471{Home}P')
      await expectFocusAfterKeys(userEvent, 'button', [
        ['{Tab}{End}', 'Assistance for Amara Okafor'],
      ])
    })
    await step('Closing the panel from inside moves the focus to its heading', async () => {
      await userEvent.click(button('Done'))
      await expectFocus('button', 'Amara Okafor')
    })
    await step('The text is still there, and the arrows skip the nested heading', async () => {
      await expectFocusAfterKeys(userEvent, 'button', [['{Enter}{ArrowDown}', 'Jonas Berg']])
      await expect(canvas.getByRole('textbox')).toHaveValue('P4471')
    })
    await step('Removing the item moves the focus to a neighbour', async () => {
      await userEvent.click(button('Remove'))
      await expectFocus('button', 'Jonas Berg')
    })
  },
})

export const RightToLeft = meta.story({ name: 'Right to left', globals: { direction: 'rtl' } })
