import { expect } from 'storybook/test'
import { pageIdle } from 'react-pattern-catalog/mocks'
import preview from '#.storybook/preview'
import { Demo } from '#stories/support/demo/layout'
import { Pitfall, pitfallSides } from '#stories/support/demo/pitfall'
import { button, expectStat, stat, items, panel } from '../checks'
import { fixedReducer, brokenReducer, RoutePlanner } from '../pitfalls/mutating-reducer'
import { ExpenseClaim } from './expense-claim'
import { Rename } from './rename'

const meta = preview.meta({
  title: 'State/Redux Middleware/Selectors',
  parameters: { controls: { disable: true } },
  render: () => (
    <Demo width="medium">
      <ExpenseClaim />
    </Demo>
  ),
})

export const HandsOn = meta.story({ name: 'Hands-on' })

export const Shapes = meta.story({
  name: 'Hands-on: nested and normalised',
  render: () => (
    <Demo width="wide">
      <Rename />
    </Demo>
  ),
})

export const Memoised = meta.story({
  name: 'A memoised selector computes only when its inputs change',
  tags: ['behaviour'],
  async play({ canvas, canvasElement, step, userEvent }) {
    const plain = panel(canvasElement, 'Plain')
    const memoised = panel(canvasElement, 'Memoised')
    await pageIdle()
    // StrictMode runs a plain selector twice as it mounts.
    const atMount = Number(stat(plain, 'Computations'))

    await step(
      'Four keystrokes cause four runs and four renders with the plain selector',
      async () => {
        await userEvent.type(canvas.getByLabelText('Note for accounts'), 'June')
        await expectStat(plain, 'Computations', atMount + 4)
        await expectStat(plain, 'List renders', 5)
        await expectStat(memoised, 'Computations', 1)
        await expectStat(memoised, 'List renders', 1)
      },
    )
    await step('Choosing another traveller runs the memoised selector again', async () => {
      await userEvent.selectOptions(canvas.getByLabelText('Traveller'), 'Lin Zhao')
      await expectStat(memoised, 'Computations', 2)
      await expect(items(memoised, 'Journeys')).toEqual(['Oxford £32.60', 'Bath £44.50'])
    })
  },
})

export const Normalised = Shapes.extend({
  name: 'A rename in normalised state changes only one record',
  tags: ['behaviour'],
  async play({ canvas, canvasElement, userEvent }) {
    await userEvent.click(button(canvas, 'Rename to Ada Reid'))
    for (const [title, names, replaced] of [
      ['Nested', 3, 3],
      ['Normalised', 1, 0],
    ] as const) {
      const shape = panel(canvasElement, title)
      await expect(shape.getAllByText(/^Ada Reid to/)).toHaveLength(3)
      await expectStat(shape, 'Copies of the name', names)
      await expectStat(shape, 'Journeys replaced', replaced)
    }
  },
})

export const MutatingReducer = meta.story({
  name: 'Pitfall: the store changes but the list does not',
  tags: ['pitfall'],
  render: () => (
    <Pitfall
      why="Add a stop: the reducer pushes to the old array, so the list’s selector returns the same array as before and the list does not re-render."
      broken={<RoutePlanner reducer={brokenReducer} />}
      fixed={<RoutePlanner reducer={fixedReducer} />}
    />
  ),
  async play({ canvasElement, step, userEvent }) {
    const { broken, fixed } = pitfallSides(canvasElement)
    await step('The broken version has three stops and shows two', async () => {
      await userEvent.click(button(broken, 'Add a stop'))
      await expectStat(broken, 'Stops in the store', 3)
      await expect(items(broken, 'Stops')).toHaveLength(2)
    })
    await step('The fixed version shows all three', async () => {
      await userEvent.click(button(fixed, 'Add a stop'))
      await expectStat(fixed, 'Stops in the store', 3)
      await expect(items(fixed, 'Stops')).toHaveLength(3)
    })
  },
})
