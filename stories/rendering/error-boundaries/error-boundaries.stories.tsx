import { expect } from 'storybook/test'
import { faults } from 'react-pattern-catalog/mocks'
import { RetryBoundary } from 'react-pattern-catalog/patterns/with-error-boundary'
import preview from '#.storybook/preview'
import { Demo } from '#stories/support/demo/layout'
import { Pitfall, pitfallSides } from '#stories/support/demo/pitfall'
import { expectError } from '#stories/support/guards/guards'
import { defineNetwork } from '#stories/support/network/network'
import { RequestLog } from '#stories/support/network/request-log'
import { CATCHES_ERRORS, press } from '#stories/support/testing/play'
import { createReportBackend } from './backend'
import { Dashboard, type DashboardProps } from './dashboard'
import { HandedOver, Unnoticed } from './pitfalls/not-caught'
import { Recovers, ThrowsAgain } from './pitfalls/throws-again'
import { SHOP_NAMES } from './widgets'

const server = defineNetwork(createReportBackend)

const meta = preview.type<{ args: Omit<DashboardProps, 'apiUrl'> }>().meta({
  title: 'Rendering/Error Boundaries',
  args: { defaultShop: 'Leith', boundary: 'react-error-boundary' },
  argTypes: {
    defaultShop: { control: 'inline-radio', options: SHOP_NAMES },
    boundary: { control: 'inline-radio', options: ['react-error-boundary', 'class'] },
  },
  parameters: CATCHES_ERRORS,
  render: (args, context) => (
    <Demo width="medium">
      <Dashboard key={args.defaultShop} apiUrl={server(context).url} {...args} />
      <RequestLog network={server(context)} />
    </Demo>
  ),
})

export const HandsOn = meta.story({ name: 'Hands-on' })

export const Failed = meta.story({ args: { defaultShop: 'Ghent' } })

export const Contained = meta.story({
  name: 'One widget fails, and the rest live',
  tags: ['behaviour'],
  async play({ args, canvas, context, step, userEvent }) {
    const note = canvas.getByRole('textbox')
    await userEvent.type(note, 'Till 2 sticks')
    await step('The others update, and keep their DOM', async () => {
      await press(context, 'Ghent', 'radio')
      await expect(canvas.getByRole('group', { name: 'Takings' })).toHaveTextContent(
        /currency code/i,
      )
      await expect(canvas.getByText('96 this week')).toBeVisible()
      await expect(canvas.getByRole('textbox')).toBe(note)
      await expect(note).toHaveValue('Till 2 sticks')
    })
    await step('It is reported once, however often it is tried', async () => {
      await press(context, 'Try again')
      await press(context, 'Try again')
      await server(context).settled()
      const bodies = server(context)
        .requests('report')
        .map(({ body }) => JSON.stringify(body))
      await expect(bodies).toEqual([expect.stringMatching(/currency code.*"componentStack":"./i)])
    })
    await step('Another shop clears it: through a reset key, or else by hand', async () => {
      await press(context, 'Leith', 'radio')
      if (args.boundary === 'class') await press(context, 'Try again')
      await expect(canvas.getByText('£4,210 this week')).toBeVisible()
    })
  },
})

export const WithAClass = Contained.extend({
  name: 'The class does the same, but for reset keys',
  tags: ['behaviour'],
  args: { boundary: 'class' },
})

export const LostReport = meta.story({
  name: 'A report that fails breaks nothing more',
  tags: ['behaviour'],
  async play({ canvas, context }) {
    server(context).failNext('report', faults.drop())
    await press(context, 'Ghent', 'radio')
    await server(context).settled()
    await expect(canvas.getAllByRole('alert')).toHaveLength(1)
    await press(context, 'Try again')
    await server(context).settled()
    await expect(
      server(context)
        .requests('report')
        .map(({ outcome }) => outcome),
    ).toEqual(['dropped', 'answered'])
  },
})

export const NotCaught = meta.story({
  name: 'Pitfall: handlers and promises are not caught',
  tags: ['pitfall'],
  // Storybook would fail the story for the very errors that it asserts.
  parameters: { controls: { disable: true }, test: { dangerouslyIgnoreUnhandledErrors: true } },
  render: () => (
    <Pitfall
      why="Both buttons fail. A boundary sees only errors from rendering and effects, so on the usual side nothing seems to happen."
      broken={
        <RetryBoundary>
          <Unnoticed />
        </RetryBoundary>
      }
      fixed={
        <RetryBoundary>
          <HandedOver />
        </RetryBoundary>
      }
    />
  ),
  async play({ canvasElement, context, userEvent }) {
    const { broken, fixed } = pitfallSides(canvasElement)
    for (const [name, fault] of [
      ['Print', /No printer/],
      ['Send', /mail server/],
    ] as const) {
      await userEvent.click(broken.getByRole('button', { name }))
      await expectError(context, fault)
      await expect(broken.queryByRole('alert')).toBeNull()
      await userEvent.click(fixed.getByRole('button', { name }))
      await expect(await fixed.findByRole('alert')).toHaveTextContent(fault)
      await userEvent.click(fixed.getByRole('button', { name: 'Try again' }))
    }
  },
})

export const ResetLoop = meta.story({
  name: 'Pitfall: a reset that throws again',
  tags: ['pitfall'],
  parameters: { controls: { disable: true } },
  render: () => (
    <Pitfall
      why="Show Ghent, then try again. A reset clears only what is inside the boundary, and the cause is above it."
      broken={<ThrowsAgain />}
      fixed={<Recovers />}
    />
  ),
  async play({ canvasElement, userEvent }) {
    const { broken, fixed } = pitfallSides(canvasElement)
    for (const side of [broken, fixed]) {
      await userEvent.click(side.getByRole('button', { name: 'Show Ghent' }))
      await userEvent.click(side.getByRole('button', { name: 'Try again' }))
    }
    await expect(broken.getByText('Errors caught: 2')).toBeVisible()
    await expect(broken.getByRole('alert')).toBeVisible()
    await expect(fixed.getByText('Errors caught: 1')).toBeVisible()
    await expect(fixed.getByText('£4,210 this week')).toBeVisible()
  },
})
