import { expect, within } from 'storybook/test'
import preview from '#.storybook/preview'
import { Columns, Demo } from '#stories/support/demo/layout'
import { Pitfall, pitfallSides } from '#stories/support/demo/pitfall'
import { rendersDuring } from '#stories/support/renders/renders-during'
import { press, type PlayContext } from '#stories/support/testing/play'
import { ComparedOrder } from './pitfalls/comparator'
import { InlineObject } from './pitfalls/inline-object'
import { Order } from './pitfalls/stale-closure'
import { ProductTable } from './product-table'
import { ProductTable as CompiledTable } from './product-table.tsx?compiled'
import { ProfilerTable } from './profiler-table'
import { HOOKS, ROW_KINDS, ConfigurableTable, type MemoOptions } from './configurable-table'
import { InARef, PassedAsChildren, StateMovedDown, StateOnTop } from './without-memo'

const ALL_RENDERED = { Table: 1, Trowel: 1, Secateurs: 1, 'Watering can': 1, Twine: 1 }

/** Counts the renders in a panel after one key press in its note, or one click on a checkbox. */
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

const meta = preview.type<{ args: MemoOptions }>().meta({
  title: 'Rendering/Memoization',
  args: { rows: 'Plain', hooks: [] },
  argTypes: {
    rows: { control: 'inline-radio', options: ROW_KINDS },
    hooks: { control: 'inline-check', options: HOOKS },
  },
  render: (args) => (
    <Demo>
      <ConfigurableTable key={JSON.stringify(args)} {...args} />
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
  name: 'With the React Compiler',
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

export const Profiling = meta.story({
  name: 'Measuring renders with Profiler',
  parameters: { controls: { disable: true } },
  render: () => (
    <Demo>
      <ProfilerTable />
    </Demo>
  ),
})

export const AllThree = meta.story({
  name: 'Rows are skipped only with memo, useMemo and useCallback together',
  tags: ['behaviour'],
  async play({ context, step }) {
    const note = (): Promise<object> => rendersFor(context, 'Garden tools')
    await step('The hooks alone skip nothing', async () => {
      await press(context, 'useMemo', 'checkbox')
      await press(context, 'useCallback', 'checkbox')
      await expect(await note()).toEqual(ALL_RENDERED)
    })
    for (const kind of ['PureComponent', 'memo']) {
      await step(`With ${kind}, a row renders only when its own props change`, async () => {
        await press(context, kind, 'radio')
        await expect(await note()).toEqual({ Table: 1 })
        await expect(await rendersFor(context, 'Garden tools', 'Twine')).toEqual({
          Table: 1,
          Twine: 1,
        })
        await expect(await rendersFor(context, 'Garden tools', 'Tax')).toEqual(ALL_RENDERED)
      })
    }
    for (const hook of HOOKS) {
      await step(`Without ${hook}, memo is useless`, async () => {
        await press(context, hook, 'checkbox')
        await expect(await note()).toEqual(ALL_RENDERED)
        await press(context, hook, 'checkbox')
      })
    }
  },
})

export const Structure = WithoutMemo.extend({
  name: 'Moving state down, passing children and using a ref each avoid re-renders',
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
  name: 'The React Compiler skips an unchanged list, but not single rows',
  tags: ['behaviour'],
  async play({ context }) {
    await expect(await rendersFor(context, 'As written')).toEqual(ALL_RENDERED)
    await expect(await rendersFor(context, 'Compiled')).toEqual({ Table: 1 })
    await expect(await rendersFor(context, 'Compiled', 'Twine')).toEqual(ALL_RENDERED)
  },
})

export const ProfilerReports = Profiling.extend({
  name: 'Profiler reports each commit, in the built site too',
  tags: ['behaviour'],
  async play({ canvas, context }) {
    await press(context, 'Measure')
    // The development React is a large download.
    await canvas.findAllByRole('cell', { name: /ms$/ }, { timeout: 30_000 })
    const [plainActual, , , memoBase] = canvas
      .getAllByRole('row', { name: /update/ })
      .flatMap((row) => within(row).getAllByRole('cell', { name: /ms$/ }))
      .map(({ textContent }) => parseFloat(textContent))
    // Lower bounds only, because a busy machine can make any render longer.
    await expect(plainActual).toBeGreaterThan(19)
    await expect(memoBase).toBeGreaterThan(19)
  },
})

export const DefeatedMemo = meta.story({
  name: 'Pitfall: a memo component still re-renders',
  tags: ['pitfall'],
  parameters: { controls: { disable: true } },
  render: () => <InlineObject />,
  async play({ canvasElement, context }) {
    const { broken, fixed } = pitfallSides(canvasElement)
    await press(context, 'Re-render the parent')
    await press(context, 'Re-render the parent')
    await expect(broken.getByLabelText('Price renders')).toHaveTextContent('3')
    await expect(fixed.getByLabelText('Price renders')).toHaveTextContent('1')
  },
})

export const MissingDependency = meta.story({
  name: 'Pitfall: a callback sees old state',
  tags: ['pitfall'],
  parameters: { controls: { disable: true } },
  render: () => (
    <Pitfall
      why="Add one more, then order. The broken callback still has the quantity from the first render."
      broken={<Order broken />}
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

export const Comparator = meta.story({
  name: 'Pitfall: with a comparator, the handler is stale',
  tags: ['pitfall'],
  parameters: { controls: { disable: true } },
  render: () => (
    <Pitfall
      why="Add one more, then order. The broken row skips the render that would have given it the new handler."
      broken={<ComparedOrder broken />}
      fixed={<ComparedOrder />}
    />
  ),
  async play({ canvasElement, userEvent }) {
    const { broken, fixed } = pitfallSides(canvasElement)
    for (const side of [broken, fixed]) {
      await userEvent.click(side.getByRole('button', { name: 'One more' }))
      await userEvent.click(side.getByRole('button', { name: 'Order twine' }))
    }
    await expect(broken.getByText('Ordered 1.')).toBeVisible()
    await expect(fixed.getByText('Ordered 2.')).toBeVisible()
    // The order re-rendered the parent, with a new product object, and the row skipped that.
    await expect(fixed.getByLabelText('Row renders')).toHaveTextContent('2')
  },
})
