import { expect } from 'storybook/test'
import preview from '#.storybook/preview'
import { BrowserStateControls, withMockBrowserState } from '#stories/support/browser-state/controls'
import { Columns, Demo } from '#stories/support/demo/layout'
import { Panel } from '#stories/support/demo/panel'
import { Pitfall, pitfallSides } from '#stories/support/demo/pitfall'
import { rendersDuring } from '#stories/support/renders/renders-during'
import { press } from '#stories/support/testing/play'
import { PizzaWithSummary } from './pitfalls/separate-state'
import { StableRows, UnstableRows } from './pitfalls/unstable-result'
import { Pizza as InlinePizza } from './steps/1-inline'
import { Pizza } from './steps/2-extracted'
import { Order } from './steps/3-composed'

const meta = preview.type<{ args: { price: number } }>().meta({
  title: 'Hooks/Custom Hooks',
  args: { price: 1.5 },
  render: ({ price }) => (
    <Demo>
      <BrowserStateControls states={['offline']} />
      <Order price={price} />
    </Demo>
  ),
})

export const HandsOn = meta.story({ name: 'Hands-on', decorators: [withMockBrowserState] })

export const Extracted = meta.story({
  name: 'Extracting a hook changes no behaviour',
  tags: ['behaviour'],
  parameters: { controls: { disable: true } },
  render: () => (
    <Demo width="wide">
      <Columns>
        <Panel title="Before">
          <InlinePizza />
        </Panel>
        <Panel title="After">
          <Pizza />
        </Panel>
      </Columns>
    </Demo>
  ),
  async play({ canvas, userEvent }) {
    for (const olives of canvas.getAllByLabelText('Olives')) {
      await userEvent.click(olives)
      await expect(olives).toBeChecked()
      await userEvent.click(olives)
      await expect(olives).not.toBeChecked()
    }
  },
})

export const Composed = HandsOn.extend({
  name: 'A composed hook follows both of the hooks that it calls',
  tags: ['behaviour'],
  async play({ canvas, context }) {
    await press(context, 'Olives', 'checkbox')
    await press(context, 'Basil', 'checkbox')
    await expect(canvas.getByRole('status')).toHaveTextContent('Total: €3.00')
    await expect(canvas.getByText('Ready to order')).toBeVisible()

    await press(context, 'Offline', 'checkbox')
    await expect(canvas.queryByText('Ready to order')).toBeNull()
  },
})

export const SeparateState = meta.story({
  name: 'Pitfall: two components do not share a hook’s state',
  tags: ['pitfall'],
  parameters: { controls: { disable: true } },
  render: () => (
    <Pitfall
      why="Pick a topping. The broken summary calls the hook again, and gets an empty selection of its own."
      broken={<PizzaWithSummary broken />}
      fixed={<PizzaWithSummary />}
    />
  ),
  async play({ canvasElement, userEvent }) {
    const { broken, fixed } = pitfallSides(canvasElement)
    for (const side of [broken, fixed]) await userEvent.click(side.getByLabelText('Olives'))
    await expect(broken.getByRole('status')).toHaveTextContent('0 selected')
    await expect(fixed.getByRole('status')).toHaveTextContent('1 selected')
  },
})

export const UnstableResult = meta.story({
  name: 'Pitfall: a function from a hook defeats memo',
  tags: ['pitfall'],
  parameters: { controls: { disable: true } },
  render: () => (
    <Pitfall
      why="Pick a topping. Every row is in memo, but the broken hook gives each a new toggle."
      broken={<UnstableRows />}
      fixed={<StableRows />}
    />
  ),
  async play({ canvas, canvasElement, userEvent }) {
    const { broken, fixed } = pitfallSides(canvasElement)
    const pickOlives = (name: string, side: typeof broken): Promise<unknown> =>
      rendersDuring(canvas.getByRole('group', { name }), () =>
        userEvent.click(side.getByLabelText('Olives')),
      )
    await expect(await pickOlives('Broken', broken)).toEqual({ Olives: 1, Capers: 1, Basil: 1 })
    await expect(await pickOlives('Fixed', fixed)).toEqual({ Olives: 1 })
  },
})
