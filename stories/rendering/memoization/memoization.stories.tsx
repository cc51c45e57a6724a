import { expect, within } from 'storybook/test'
import preview from '#.storybook/preview'
import { Columns, Demo } from '#stories/support/demo/layout'
import { Pitfall, pitfallSides } from '#stories/support/demo/pitfall'
import { rendersDuring } from '#stories/support/renders/renders-during'
import { press, type PlayContext } from '#stories/support/testing/play'
import { InlineObject } from './pitfalls/inline-object'
import { Order } from './pitfalls/stale-closure'
import { ProductTable } from './product-table'
import { ProductTable as CompiledTable } from './product-table.tsx?compiled'
import { HOOKS, ROW_KINDS, TunedTable, type Tuning } from './tuned-table'
import { InARef, PassedAsChildren, StateMovedDown, StateOnTop } from './without-memo'

const EVERYTHING = { Table: 1, Trowel: 1, Secateurs: 1, 'Watering can': 1, Twine: 1 }

/** What renders in this panel for one key in its note, or for one click on a checkbox. */
function rendersFor(
  { canvas, userEvent }: Pick<PlayContext, 'canvas' | 'userEvent'>,
  title: string,
  checkbox?: string,
): Promise<object> {
  const panel = canvas.getByRole('group', { name: title })
  return rendersDuring(panel, () =>
    checkbox
      ? userEvent.click(within(panel).getByRole('checkbox', { name: checkbox }))
      : userEvent.type(within(panel).getByLabelText('Note'), 'a'),
  )
}

const meta = preview.type<{ args: Tuning }>().meta({
  title: 'Rendering/Memoization',
  args: { rows: 'Plain', hooks: [] },
  argTypes: {
    rows: { control: 'inline-radio', options: ROW_KINDS },
    hooks: { control: 'inline-check', options: HOOKS },
  },
  render: (args) => (
    <Demo>
      <TunedTable key={JSON.stringify(args)} {...args} />
    </Demo>
  ),
})

export const HandsOn = meta.story({ name: 'Hands-on' })

export const WithoutMemo = meta.story({
  name: 'Without memo',
  parameters: { controls: { disable: true } },
  render: () => (
    <Demo width="medium">
      <Columns>
        <StateOnTop />
        <StateMovedDown />
        <PassedAsChildren />
        <InARef />
      </Columns>
    </Demo>
  ),
})

export const Compiler = meta.story({
  name: 'Under the React Compiler',
  parameters: { controls: { disable: true } },
  render: () => (
    <Demo width="wide">
      <Columns>
        <ProductTable title="As written" />
        <CompiledTable title="Compiled" />
      </Columns>
    </Demo>
  ),
})

export const AllThree = meta.story({
  name: 'Rows are skipped only when all three agree',
  tags: ['behaviour'],
  async play({ context, step }) {
    const note = (): Promise<object> => rendersFor(context, 'Garden tools')
    await step('The hooks alone skip nothing', async () => {
      await press(context, 'useMemo', 'checkbox')
      await press(context, 'useCallback', 'checkbox')
      await expect(await note()).toEqual(EVERYTHING)
    })
    for (const kind of ['PureComponent', 'memo']) {
      await step(`With ${kind}, a row renders only when its own props change`, async () => {
        await press(context, kind, 'radio')
        await expect(await note()).toEqual({ Table: 1 })
        await expect(await rendersFor(context, 'Garden tools', 'Twine')).toEqual({
          Table: 1,
          Twine: 1,
        })
        await expect(await rendersFor(context, 'Garden tools', 'Tax')).toEqual(EVERYTHING)
      })
    }
    for (const hook of HOOKS) {
      await step(`Without ${hook}, memo is useless`, async () => {
        await press(context, hook, 'checkbox')
        await expect(await note()).toEqual(EVERYTHING)
        await press(context, hook, 'checkbox')
      })
    }
  },
})

export const Structure = WithoutMemo.extend({
  name: 'Moving state, passing children and a ref each save renders',
  tags: ['behaviour'],
  async play({ canvas, context }) {
    await expect(await rendersFor(context, 'State on top')).toEqual({ Catalogue: 1 })
    for (const title of [
      'State moved down',
      'Passed as children',
      'Counted in a ref',
      'Counted in a ref',
    ]) {
      await expect(await rendersFor(context, title)).toEqual({})
    }
    await press(context, 'Save')
    await expect(canvas.getByText('Saved after 2 edits')).toBeVisible()
  },
})

export const Compiled = Compiler.extend({
  name: 'The compiler skips the list, but not single rows',
  tags: ['behaviour'],
  async play({ context }) {
    await expect(await rendersFor(context, 'As written')).toEqual(EVERYTHING)
    await expect(await rendersFor(context, 'Compiled')).toEqual({ Table: 1 })
    await expect(await rendersFor(context, 'Compiled', 'Twine')).toEqual(EVERYTHING)
  },
})

export const DefeatedMemo = meta.story({
  name: 'Pitfall: an inline object defeats memo',
  tags: ['pitfall'],
  parameters: { controls: { disable: true } },
  render: () => <InlineObject />,
  async play({ canvasElement, context }) {
    const { broken, fixed } = pitfallSides(canvasElement)
    await press(context, 'Render the parent')
    await press(context, 'Render the parent')
    await expect(broken.getByLabelText('Price renders')).toHaveTextContent('3')
    await expect(fixed.getByLabelText('Price renders')).toHaveTextContent('1')
  },
})

export const MissingDependency = meta.story({
  name: 'Pitfall: a missing dependency',
  tags: ['pitfall'],
  parameters: { controls: { disable: true } },
  render: () => (
    <Pitfall
      why="Add one more, then order. The callback was kept from the first render, and so was the quantity inside it."
      broken={<Order usual />}
      fixed={<Order />}
    />
  ),
  async play({ canvasElement, userEvent }) {
    const { broken, fixed } = pitfallSides(canvasElement)
    for (const side of [broken, fixed]) {
      await userEvent.click(side.getByRole('button', { name: 'One more' }))
      await userEvent.click(side.getByRole('button', { name: 'Order 2' }))
    }
    await expect(broken.getByRole('status')).toHaveTextContent('Ordered 1.')
    await expect(fixed.getByRole('status')).toHaveTextContent('Ordered 2.')
  },
})
