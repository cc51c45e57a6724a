import { expect } from 'storybook/test'
import { faults, withClock } from 'react-pattern-catalog/mocks'
import preview from '#.storybook/preview'
import { Demo } from '#stories/support/demo/layout'
import { defineNetwork } from '#stories/support/network/network'
import { RequestLog } from '#stories/support/network/request-log'
import { createRailBackend } from './backend'
import { Departures } from './departures'

const rail = defineNetwork(createRailBackend)

const meta = preview.type<{ args: { station: string } }>().meta({
  title: 'Composition/Render Props/Fetcher',
  args: { station: 'utrecht' },
  argTypes: { station: { control: 'inline-radio', options: ['utrecht', 'leiden', 'enkhuizen'] } },
  render: ({ station }, context) => (
    <Demo>
      <Departures key={station} apiUrl={rail(context).url} defaultStation={station} />
      <RequestLog network={rail(context)} />
    </Demo>
  ),
})

export const HandsOn = meta.story({ name: 'Hands-on' })

export const Loading = meta.story({
  beforeEach: (context) => void rail(context).holdAll('departures'),
})

export const Empty = meta.story({ args: { station: 'enkhuizen' } })

export const Failed = meta.story({
  beforeEach: (context) =>
    rail(context).failAll('departures', faults.status(503, 'The timetable is being updated')),
})

export const NewUrlWins = meta.story({
  name: 'A new URL hides the old data and aborts its request',
  tags: ['behaviour'],
  async play({ canvas, context, step, userEvent }) {
    const network = rail(context)
    const station = canvas.getByRole('combobox', { name: 'Station' })
    await canvas.findByText('Maastricht')
    const slow = network.holdNextResponse('departures')

    await step('While Leiden loads, Utrecht’s trains are hidden', async () => {
      await userEvent.selectOptions(station, 'Leiden')
      await slow.reached
      await expect(canvas.getByRole('status')).toHaveTextContent('Loading departures')
      await expect(canvas.queryByText('Maastricht')).not.toBeInTheDocument()
    })
    await step('Leiden’s late response does not replace Enkhuizen’s', async () => {
      await userEvent.selectOptions(station, 'Enkhuizen')
      await slow.release()
      await expect(canvas.getByText('No trains leave in the next hour.')).toBeVisible()
      await expect(network.requests('departures').map(({ outcome }) => outcome)).toEqual([
        'answered',
        'aborted',
        'answered',
      ])
    })
  },
})

export const FailuresNameTheirCause = meta.story({
  name: 'Each failed request shows its cause, and can be retried',
  tags: ['behaviour'],
  beforeEach: (context) => rail(context).failNext('departures', faults.status(500)),
  async play({ canvas, context, step, userEvent }) {
    const network = rail(context)
    const retry = (): Promise<void> =>
      userEvent.click(canvas.getByRole('button', { name: 'Try again' }))
    await expect(await canvas.findByRole('alert')).toHaveTextContent('HTTP 500')

    for (const [cause, fault] of [
      ['The connection to the server failed', faults.drop()],
      ['no content', faults.status(204)],
      ['HTML instead of JSON', faults.html()],
      ['"0.time" is 904, not string', faults.json([{ time: 904 }])],
    ] as const) {
      await step(`The next try says: ${cause}`, async () => {
        network.failNext('departures', fault)
        await retry()
        await network.settled()
        await expect(canvas.getByRole('alert')).toHaveTextContent(cause)
      })
    }
    await step('A server that never answers times out', () =>
      withClock(async (clock) => {
        const silence = network.holdNextRequest('departures')
        await retry()
        await silence.reached
        await clock.advance(10_000)
        await expect(await canvas.findByRole('alert')).toHaveTextContent('within 10 s')
      }),
    )
    await step('The last try loads the trains', async () => {
      await retry()
      await expect(await canvas.findByRole('list', { name: 'Trains' })).toBeVisible()
    })
  },
})
