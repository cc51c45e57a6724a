import { expect, waitFor, within } from 'storybook/test'
import { withClock } from 'react-pattern-catalog/mocks'
import preview from '#.storybook/preview'
import { Columns, Demo } from '#stories/support/demo/layout'
import { Pitfall, pitfallSides } from '#stories/support/demo/pitfall'
import { defineNetwork } from '#stories/support/network/network'
import { rendersDuring } from '#stories/support/renders/renders-during'
import { press } from '#stories/support/testing/play'
import { createPaymentBackend } from './backend'
import { Bookings } from './pitfalls/read-too-soon'
import { Tickets } from './pitfalls/three-increments'
import { StrictModeTable } from './strict-mode-table'
import { Synopsis } from './synopsis'
import { BoxOffice } from './box-office'

const server = defineNetwork(createPaymentBackend)

const meta = preview.type<{ args: { price: number } }>().meta({
  title: 'Rendering/Batching',
  args: { price: 12 },
  parameters: { act: false },
  render: ({ price }, context) => (
    <Demo>
      <BoxOffice apiUrl={server(context).url} price={price} />
    </Demo>
  ),
})

export const HandsOn = meta.story({ name: 'Hands-on' })

export const Effects = meta.story({
  name: 'useLayoutEffect compared with useEffect',
  parameters: { controls: { disable: true } },
  render: () => (
    <Demo width="wide">
      <Columns>
        <Synopsis hook="useEffect" />
        <Synopsis hook="useLayoutEffect" />
      </Columns>
    </Demo>
  ),
})

export const Strict = meta.story({
  name: 'What StrictMode runs twice',
  tags: ['behaviour'],
  parameters: { controls: { disable: true } },
  render: () => (
    <Demo>
      <StrictModeTable />
    </Demo>
  ),
  async play({ canvas }) {
    await waitFor(() => expect(canvas.getByRole('table')).toHaveAttribute('aria-busy', 'false'))
    await expect(
      canvas
        .getAllByRole('row')
        .slice(1)
        .map((row) => row.innerText.replaceAll('\t', ' ')),
    ).toEqual([
      'The first render 1 2',
      'A state initialiser 1 2',
      'A useMemo calculation 1 2',
      'An updater function 1 2',
      'An effect 1 2',
      'Its cleanup 0 1',
      'A ref callback 1 2',
      'An event handler 1 1',
    ])
  },
})

export const Commits = meta.story({
  name: 'Updates in one task make one commit',
  tags: ['behaviour'],
  play: ({ canvas, canvasElement, context, step }) =>
    withClock(async (clock) => {
      for (const [label, commits] of [
        ['In the handler', 1],
        ['In a promise', 1],
        ['In a timer', 1],
        ['Around an await', 2],
        ['With flushSync', 3],
      ] as const) {
        await step(`${label}: ${commits}`, async () => {
          const renders = await rendersDuring(canvasElement, async () => {
            await press(context, label)
            await clock.advance(300, server(context).settled)
          })
          await expect(renders).toEqual({ BoxOffice: commits })
        })
      }
      await expect(canvas.getByText('5 sold, 195 seats left, €60 taken')).toBeVisible()
    }),
})

export const BeforePaint = Effects.extend({
  name: 'Only a layout effect updates the DOM before the browser paints',
  tags: ['behaviour'],
  async play({ canvas, userEvent }) {
    for (const [name, shapes] of [
      ['useEffect', 'full, then clamped'],
      ['useLayoutEffect', 'clamped'],
    ]) {
      const panel = within(canvas.getByRole('group', { name }))
      await userEvent.click(panel.getByRole('button'))
      await expect(await panel.findByText(/clamped$/)).toHaveTextContent(
        `could paint: ${shapes ?? ''}`,
      )
    }
  },
})

export const ThreeIncrements = meta.story({
  name: 'Pitfall: three increments add only one',
  tags: ['pitfall'],
  parameters: { controls: { disable: true } },
  render: () => (
    <Pitfall
      why="Press both buttons. Each one sets the state three times."
      broken={<Tickets broken />}
      fixed={<Tickets />}
    />
  ),
  async play({ canvasElement, userEvent }) {
    const { broken, fixed } = pitfallSides(canvasElement)
    for (const side of [broken, fixed]) await userEvent.click(side.getByRole('button'))
    await expect(broken.getByRole('status')).toHaveTextContent('Tickets: 1')
    await expect(fixed.getByRole('status')).toHaveTextContent('Tickets: 3')
  },
})

export const ReadTooSoon = meta.story({
  name: 'Pitfall: the DOM is one step behind',
  tags: ['pitfall'],
  parameters: { controls: { disable: true } },
  render: () => (
    <Pitfall
      why="Book a few seats. The broken list scrolls before its new row exists, so it stops one row short."
      broken={<Bookings broken />}
      fixed={<Bookings />}
    />
  ),
  async play({ canvasElement, userEvent }) {
    const rowsBelow = []
    for (const side of Object.values(pitfallSides(canvasElement))) {
      for (let time = 0; time < 2; time++) await userEvent.click(side.getByRole('button'))
      const { scrollHeight, scrollTop, clientHeight } = side.getByRole('list')
      rowsBelow.push(Math.round((scrollHeight - scrollTop - clientHeight) / (scrollHeight / 5)))
    }
    await expect(rowsBelow).toEqual([1, 0])
  },
})
