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
import { FixedButtons, BrokenButtons } from './pitfalls/not-caught'
import { FixedReset, BrokenReset } from './pitfalls/throws-again'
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
  name: 'One widget fails, and the others keep working',
  tags: ['behaviour'],
  async play({ args, canvas, context, step, userEvent }) {
    const note = canvas.getByRole('textbox')
    await userEvent.type(note, 'Order more bags')
    await step('The others update, and keep their DOM', async () => {
      await press(context, 'Ghent', 'radio')
      await expect(canvas.getByRole('group', { name: 'Revenue' })).toHaveTextContent(
        /currency code/i,
      )
      await expect(canvas.getByText('96 this week')).toBeVisible()
      await expect(canvas.getByRole('textbox')).toBe(note)
      await expect(note).toHaveValue('Order more bags')
    })
    await step('The error is reported once, however often it is retried', async () => {
      await press(context, 'Try again')
      await press(context, 'Try again')
      await server(context).settled()
      const bodies = server(context)
        .requests('report')
        .map(({ body }) => JSON.stringify(body))
      await expect(bodies).toEqual([expect.stringMatching(/currency code.*"componentStack":"./i)])
    })
    await step('Choosing another shop clears the error, by a reset key or Try again', async () => {
      await press(context, 'Leith', 'radio')
      if (args.boundary === 'class') await press(context, 'Try again')
      await expect(canvas.getByText('£4,210 this week')).toBeVisible()
    })
  },
})

export const WithAClass = Contained.extend({
  name: 'A class boundary contains the error too, but has no reset keys',
  tags: ['behaviour'],
  args: { boundary: 'class' },
})

export const LostReport = meta.story({
  name: 'A failed error report shows no error, and is sent again',
  tags: ['behaviour'],
  async play({ canvas, context }) {
    server(context).failNext('report', faults.status(503))
    await press(context, 'Ghent', 'radio')
    await server(context).settled()
    await expect(canvas.getAllByRole('alert')).toHaveLength(1)
    await press(context, 'Try again')
    await server(context).settled()
    await expect(
      server(context)
        .requests('report')
        .map(({ status }) => status === 503),
    ).toEqual([true, false])
  },
})

export const NotCaught = meta.story({
  name: 'Pitfall: an error in a handler is not caught',
  tags: ['pitfall'],
  // Storybook would fail the story for the very errors that it asserts.
  parameters: { controls: { disable: true }, test: { dangerouslyIgnoreUnhandledErrors: true } },
  render: () => (
    <Pitfall
      why="Print throws an error, and Send rejects a promise. On the broken side, nothing seems to happen."
      broken={
        <RetryBoundary>
          <BrokenButtons />
        </RetryBoundary>
      }
      fixed={
        <RetryBoundary>
          <FixedButtons />
        </RetryBoundary>
      }
    />
  ),
  async play({ canvasElement, context, userEvent }) {
    const { broken, fixed } = pitfallSides(canvasElement)
    for (const [name, message] of [
      ['Print', /No printer/],
      ['Send', /mail server/],
    ] as const) {
      await userEvent.click(broken.getByRole('button', { name }))
      await expectError(context, message)
      await expect(broken.queryByRole('alert')).toBeNull()
      await userEvent.click(fixed.getByRole('button', { name }))
      await expect(await fixed.findByRole('alert')).toHaveTextContent(message)
      await userEvent.click(fixed.getByRole('button', { name: 'Try again' }))
    }
  },
})

export const ResetLoop = meta.story({
  name: 'Pitfall: Try again shows the same error',
  tags: ['pitfall'],
  parameters: { controls: { disable: true } },
  render: () => (
    <Pitfall
      why="Show Ghent, then try again. The broken side renders the same shop, and throws again."
      broken={<BrokenReset />}
      fixed={<FixedReset />}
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
