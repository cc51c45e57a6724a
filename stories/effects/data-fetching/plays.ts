import { expect } from 'storybook/test'
import { faults, withClock } from 'react-pattern-catalog/mocks'
import { defineNetwork } from '#stories/support/network/network'
import { press, type PlayContext } from '#stories/support/testing/play'
import { recordStates } from '#stories/support/testing/record-states'
import { createWeatherBackend } from '../weather/backend'
import { createDirectoryBackend } from './backend'

export const weather = defineNetwork(createWeatherBackend)
export const directory = defineNetwork(createDirectoryBackend)

async function expectCard(context: PlayContext, text: string, requests?: number): Promise<void> {
  await weather(context).settled()
  await expect(context.canvas.getByRole('status')).toHaveTextContent(text)
  if (requests !== undefined) await expect(weather(context).requests('city')).toHaveLength(requests)
}

export async function loadsOnce(context: PlayContext): Promise<void> {
  await context.step('StrictMode’s extra cleanup does not abort the real request', async () => {
    await expectCard(context, '24 °C', 1)
    await expect(weather(context).log.entries().at(-1)?.outcome).toBe('answered')
  })
  await context.step('Without a city, nothing is sent', async () => {
    await context.userEvent.selectOptions(context.canvas.getByRole('combobox'), 'No city')
    await expectCard(context, 'Choose a city.', 1)
  })
}

export async function neverShowsStaleData(context: PlayContext): Promise<void> {
  const network = directory(context)
  const card = context.canvas.getByRole('group', { name: 'Profile' })
  await context.canvas.findByText('Payments team, 9 people')
  const frames = recordStates(card, () => `${card.dataset.person ?? ''}: ${card.textContent}`)

  await context.step('Jonas is slow, and Amara is chosen again meanwhile', async () => {
    const slow = network.holdNextResponse('person')
    await press(context, 'Jonas', 'radio')
    await slow.reached
    await press(context, 'Amara', 'radio')
    await slow.release()
    await expect(network.requests('person').map(({ outcome }) => outcome)).toEqual([
      'answered',
      'aborted',
      'answered',
    ])
  })
  await context.step('No frame had one person’s data under the other’s id', () =>
    expect(frames.stop()).toEqual([
      'amara: Amara NwosuStaff engineerPayments team, 9 people',
      'jonas: Loading the profile',
      'amara: Loading the profile',
      'amara: Amara NwosuStaff engineer',
      'amara: Amara NwosuStaff engineerPayments team, 9 people',
    ]),
  )
}

export async function waitsForThePerson(context: PlayContext): Promise<void> {
  const network = directory(context)
  const teams = (): string[] => network.requests('team').map(({ path }) => path)
  await network.settled()
  await context.step('The team is requested only after the person has loaded', async () => {
    const slow = network.holdNextResponse('person')
    await press(context, 'Jonas', 'radio')
    await network.settled()
    await expect(teams()).toEqual(['/teams/payments'])
    await slow.release()
    await expect(context.canvas.getByText('Search team, 6 people')).toBeVisible()
  })
  await context.step('Someone without a team needs no second request', async () => {
    await press(context, 'Mei', 'radio')
    await network.settled()
    await expect(context.canvas.getByText('Not in a team')).toBeVisible()
    await expect(teams()).toEqual(['/teams/payments', '/teams/search'])
  })
}

export async function reportsEachFailure(context: PlayContext): Promise<void> {
  const network = weather(context)
  await network.settled()
  for (const [failure, text] of [
    [faults.status(404, 'There is no such city'), 'There is no such city (HTTP 404).'],
    [faults.status(500), 'The server answered with HTTP 500.'],
    [faults.status(204), 'This station has no reading today.'],
    [faults.html(), 'The server sent HTML instead of JSON.'],
    [faults.json({ place: 'Lisbon' }), 'wrong shape: "sky" is missing.'],
    [faults.drop(), 'The connection to the server failed.'],
  ] as const) {
    await context.step(text, async () => {
      network.failNext('city', failure)
      await press(context, 'Reload')
      await expectCard(context, text)
    })
  }
  await context.step('A server that never responds times out', () =>
    withClock(async (clock) => {
      const noResponse = network.holdNextRequest('city')
      await press(context, 'Reload')
      await noResponse.reached
      await clock.advance(10_000)
      await expectCard(context, 'The server did not answer within 10 s.')
    }),
  )
  await context.step('Reload works, and has kept the focus', async () => {
    await context.userEvent.keyboard('{Enter}')
    await expectCard(context, '24 °C')
  })
}

export function recoversFromOffline(context: PlayContext): Promise<void> {
  return withClock(async (clock) => {
    await context.step('Offline, it says so and does not keep trying', async () => {
      await press(context, 'Offline', 'checkbox')
      await press(context, 'Open the card')
      await expectCard(context, 'You are offline.', 1)
      await expect(clock.pending()).toBe(0)
    })
    await context.step('Back online, it loads by itself', async () => {
      await press(context, 'Offline', 'checkbox')
      await expectCard(context, '24 °C', 2)
    })
  })
}

export function backsOff(context: PlayContext): Promise<void> {
  const network = weather(context)
  return withClock(async (clock) => {
    const restore = network.failAll('city', faults.status(503))
    await press(context, 'Open the card')
    await context.step('It tries again after about 1 s, then 2 s, then gives up', async () => {
      await clock.advance(799, network.settled)
      await expectCard(context, 'Trying again after 1 s.', 1)
      await clock.advance(1600, network.settled)
      await expectCard(context, 'Trying again after 2 s.', 2)
      await clock.advance(60_000, network.settled)
      await expectCard(context, 'HTTP 503', 3)
      await expect(context.canvas.getByRole('alert')).toBeVisible()
    })
    await context.step('A temporary failure is retried, and the retry succeeds', async () => {
      restore()
      network.failNext('city', faults.drop())
      await press(context, 'Reload')
      await clock.advance(1000, network.settled)
      await expectCard(context, '24 °C', 5)
    })
    await context.step('A 404 and a wrong shape are not retried', async () => {
      for (const failure of [faults.status(404), faults.json([])]) {
        network.failNext('city', failure)
        await press(context, 'Reload')
        await clock.advance(60_000, network.settled)
      }
      await expectCard(context, 'wrong shape', 7)
    })
  })
}

export function honoursRetryAfter(context: PlayContext): Promise<void> {
  const network = weather(context)
  return withClock(async (clock) => {
    await context.step('Asked to wait 20 s, it waits 20 s', async () => {
      network.failNext('city', faults.retryAfter(20))
      await press(context, 'Open the card')
      await clock.advance(19_999, network.settled)
      await expectCard(context, 'Trying again after 20 s.', 1)
      await clock.advance(1, network.settled)
      await expectCard(context, '24 °C', 2)
    })
    await context.step('Asked to wait an hour, it gives up', async () => {
      network.failNext('city', faults.retryAfter(3600))
      await press(context, 'Reload')
      await expectCard(context, 'HTTP 429', 3)
      await expect(clock.pending()).toBe(0)
    })
  })
}

export function cleansUpOnUnmount(context: PlayContext): Promise<void> {
  const network = weather(context)
  async function openAndClose(): Promise<void> {
    await press(context, 'Open the card')
    await network.settled()
    await press(context, 'Close the card')
    await network.settled()
  }
  return withClock(async (clock) => {
    await context.step('A request in flight is aborted', async () => {
      network.holdNextResponse('city')
      await openAndClose()
      await expect(network.requests('city')[0]?.outcome).toBe('aborted')
    })
    await context.step('A scheduled retry is cancelled', async () => {
      network.failNext('city', faults.status(503))
      await openAndClose()
      await expect(clock.pending()).toBe(0)
      await expect(network.requests('city')).toHaveLength(2)
    })
  })
}
