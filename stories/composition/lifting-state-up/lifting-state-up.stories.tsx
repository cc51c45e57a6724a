import { expect, within } from 'storybook/test'
import { faults } from 'react-pattern-catalog/mocks'
import preview from '#.storybook/preview'
import { Demo } from '#stories/support/demo/layout'
import { Pitfall, pitfallSides } from '#stories/support/demo/pitfall'
import { defineNetwork } from '#stories/support/network/network'
import { RequestLog } from '#stories/support/network/request-log'
import { rendersDuring } from '#stories/support/renders/renders-during'
import { press } from '#stories/support/testing/play'
import { createRecipeBackend } from './backend'
import { PassingChildren } from './passing-children'
import { BrokenServings, FixedServings, Planner } from './pitfalls/two-copies'
import { RISOTTO } from './recipe'
import { RecipeCard, RecipeContainer } from './recipe-card'

const kitchen = defineNetwork(createRecipeBackend)

const meta = preview.meta({
  title: 'Composition/Lifting State Up',
  component: RecipeCard,
  args: { recipe: RISOTTO },
  render: (args) => (
    <Demo>
      <RecipeCard {...args} />
    </Demo>
  ),
})

export const HandsOn = meta.story({ name: 'Hands-on' })

export const Children = meta.story({
  name: 'Passing children instead of drilling props',
  parameters: { controls: { disable: true } },
  render: () => <PassingChildren />,
})

export const Container = meta.story({
  name: 'A container and a presentational component',
  parameters: { controls: { disable: true } },
  render: (_, context) => (
    <Demo>
      <RecipeContainer url={`${kitchen(context).url}/recipes/risotto`} />
      <RequestLog network={kitchen(context)} />
    </Demo>
  ),
})

export const TwoCopies = meta.story({
  name: 'Pitfall: two components get out of sync',
  tags: ['pitfall'],
  parameters: { controls: { disable: true } },
  render: () => (
    <Pitfall
      why="Add a serving, then reset. The broken control still says 3, above the amounts for 2."
      broken={<Planner Control={BrokenServings} />}
      fixed={<Planner Control={FixedServings} />}
    />
  ),
  async play({ canvasElement, userEvent }) {
    const { broken, fixed } = pitfallSides(canvasElement)
    for (const side of [broken, fixed]) {
      await userEvent.click(side.getByRole('button', { name: 'More servings' }))
      await expect(side.getByRole('list')).toHaveTextContent('Rice 240 g')
      await userEvent.click(side.getByRole('button', { name: 'Reset' }))
      await expect(side.getByRole('list')).toHaveTextContent('Rice 160 g')
    }
    await expect(broken.getByRole('status')).toHaveTextContent('Serves 3')
    await expect(fixed.getByRole('status')).toHaveTextContent('Serves 2')
  },
})

export const Siblings = meta.story({
  name: 'A change in one component reaches its sibling',
  tags: ['behaviour'],
  async play({ canvas, context }) {
    await press(context, 'More servings')
    await expect(canvas.getByRole('status')).toHaveTextContent('Serves 3')
    await expect(canvas.getByRole('list')).toHaveTextContent('Rice 240 g')
  },
})

export const ChildrenSkipRenders = Children.extend({
  name: 'Children get their data, and do not re-render with their wrapper',
  tags: ['behaviour'],
  async play({ canvas, context, userEvent }) {
    await press(context, 'More servings')
    for (const [name, renders] of [
      ['Drilled', { List: 1 }],
      ['Passed as children', {}],
    ] as const) {
      const panel = canvas.getByRole('group', { name })
      const pin = within(panel).getByRole('button', { name: 'Pin' })
      await expect(panel).toHaveTextContent('Rice 240 g')
      await expect(await rendersDuring(panel, () => userEvent.click(pin))).toEqual(renders)
    }
  },
})

export const ContainerLoads = Container.extend({
  name: 'The container handles a failed request, and then shows the card',
  tags: ['behaviour'],
  beforeEach: (context) => kitchen(context).failNext('recipe', faults.status(404)),
  async play({ canvas, context }) {
    await expect(await canvas.findByRole('alert')).toHaveTextContent('HTTP 404')
    await press(context, 'Try again')
    await expect(await canvas.findByRole('group', { name: 'Mushroom risotto' })).toBeVisible()
  },
})
