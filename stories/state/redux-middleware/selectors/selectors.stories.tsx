import { expect } from 'storybook/test'
import { pageIdle } from 'react-pattern-catalog/mocks'
import preview from '#.storybook/preview'
import { Demo } from '#stories/support/demo/layout'
import { Pitfall, pitfallSides } from '#stories/support/demo/pitfall'
import { button, expectFigure, figure, items, panel } from '../checks'
import { copies, mutates, RoutePlanner } from '../pitfalls/mutating-reducer'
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
    const atMount = Number(figure(plain, 'Computations'))

    await step('Four keystrokes cost the plain one four runs and four renders', async () => {
      await userEvent.type(canvas.getByLabelText('Note for accounts'), 'June')
      await expectFigure(plain, 'Computations', atMount + 4)
      await expectFigure(plain, 'List renders', 5)
      await expectFigure(memoised, 'Computations', 1)
      await expectFigure(memoised, 'List renders', 1)
    })
    await step('Another traveller costs the memoised one a run', async () => {
      await userEvent.selectOptions(canvas.getByLabelText('Traveller'), 'Lin Zhao')
      await expectFigure(memoised, 'Computations', 2)
      await expect(items(memoised, 'Journeys')).toEqual(['Oxford £32.60', 'Bath £44.50'])
    })
  },
})

export const Normalised = Shapes.extend({
  name: 'A rename in normalised state replaces no journey',
  tags: ['behaviour'],
  async play({ canvas, canvasElement, userEvent }) {
    await userEvent.click(button(canvas, 'Rename to Ada Reid'))
    for (const [title, names, replaced] of [
      ['Nested', 3, 3],
      ['Normalised', 1, 0],
    ] as const) {
      const shape = panel(canvasElement, title)
      await expect(shape.getAllByText(/^Ada Reid to/)).toHaveLength(3)
      await expectFigure(shape, 'Copies of the name', names)
      await expectFigure(shape, 'Journeys replaced', replaced)
    }
  },
})

export const MutatingReducer = meta.story({
  name: 'Pitfall: a reducer that mutates',
  tags: ['pitfall'],
  render: () => (
    <Pitfall
      why="Add a stop: the reducer pushes to the old array, so the list’s selector returns the same array as before and the list does not render."
      broken={<RoutePlanner reducer={mutates} />}
      fixed={<RoutePlanner reducer={copies} />}
    />
  ),
  async play({ canvasElement, step, userEvent }) {
    const { broken, fixed } = pitfallSides(canvasElement)
    await step('The broken version has three stops and shows two', async () => {
      await userEvent.click(button(broken, 'Add a stop'))
      await expectFigure(broken, 'Stops in the store', 3)
      await expect(items(broken, 'Stops')).toHaveLength(2)
    })
    await step('The fixed version shows all three', async () => {
      await userEvent.click(button(fixed, 'Add a stop'))
      await expectFigure(fixed, 'Stops in the store', 3)
      await expect(items(fixed, 'Stops')).toHaveLength(3)
    })
  },
})
