import { expect } from 'storybook/test'
import { faults } from 'react-pattern-catalog/mocks'
import preview from '#.storybook/preview'
import { BrowserStateControls, withMockBrowserState } from '#stories/support/browser-state/controls'
import { Demo } from '#stories/support/demo/layout'
import { MountToggle } from '#stories/support/demo/mount-toggle'
import { pitfallSides } from '#stories/support/demo/pitfall'
import { PitfallOnMount } from '#stories/support/demo/pitfall-on-mount'
import { defineNetwork } from '#stories/support/network/network'
import { RequestLog } from '#stories/support/network/request-log'
import { press } from '#stories/support/testing/play'
import { createWeatherBackend } from '../weather/backend'
import { NoRejection } from './pitfalls/no-rejection'
import { MAX_RESPONSES, BrokenWeather, FixedWeather } from './pitfalls/object-dependency'
import { Race } from './pitfalls/race'
import * as plays from './plays'
import { Directory } from './profile'
import { CITIES, WeatherCard } from './weather-card'

const { directory, weather } = plays
const otherWeather = defineNetwork(createWeatherBackend)

const meta = preview.type<{ args: { city: string; retries: number; timeoutMs: number } }>().meta({
  title: 'Effects/Data Fetching',
  decorators: [withMockBrowserState],
  args: { city: 'Lisbon', retries: 2, timeoutMs: 10_000 },
  argTypes: { city: { control: 'select', options: ['', ...CITIES] } },
  render: ({ city, ...options }, context) => (
    <Demo>
      <MountToggle name="the card" when={context.parameters.closed === true}>
        <WeatherCard key={city} apiUrl={weather(context).url} defaultCity={city} {...options} />
      </MountToggle>
      <BrowserStateControls states={['offline']} />
      <RequestLog network={weather(context)} />
    </Demo>
  ),
})

export const HandsOn = meta.story({ name: 'Hands-on' })

export const Profile = meta.story({
  name: 'Dependent requests',
  parameters: { controls: { disable: true } },
  render: (_, context) => (
    <Demo>
      <Directory apiUrl={directory(context).url} />
      <RequestLog network={directory(context)} />
    </Demo>
  ),
})

export const Loading = meta.story({
  args: { timeoutMs: 3_600_000 },
  beforeEach: (context) => void weather(context).holdAll('city'),
})

export const Empty = meta.story({ args: { city: 'Longyearbyen' } })

export const Retrying = meta.story({
  beforeEach: (context) => weather(context).failAll('city', faults.retryAfter(45)),
})

export const Failed = meta.story({ args: { city: 'Atlantis' } })

export const LoadsOnce = meta.story({
  name: 'useFetch sends one request, and none without a URL',
  tags: ['behaviour'],
  play: ({ context }) => plays.loadsOnce(context),
})

export const NoStaleFrame = Profile.extend({
  name: 'Stale data is never shown under a new id',
  tags: ['behaviour'],
  play: ({ context }) => plays.neverShowsStaleData(context),
})

export const Dependent = Profile.extend({
  name: 'A dependent request waits for the first',
  tags: ['behaviour'],
  play: ({ context }) => plays.waitsForThePerson(context),
})

export const EachResult = meta.story({
  name: 'Each kind of failure has its own message',
  tags: ['behaviour'],
  args: { retries: 0 },
  play: ({ context }) => plays.reportsEachFailure(context),
})

export const Offline = meta.story({
  name: 'An offline request reloads when the network returns',
  tags: ['behaviour'],
  parameters: { closed: true },
  play: ({ context }) => plays.recoversFromOffline(context),
})

export const BacksOff = meta.story({
  name: 'Only temporary errors are retried, with back-off',
  tags: ['behaviour'],
  parameters: { closed: true },
  play: ({ context }) => plays.backsOff(context),
})

export const RetryAfter = meta.story({
  name: 'Retry-After is honoured',
  tags: ['behaviour'],
  parameters: { closed: true },
  play: ({ context }) => plays.honoursRetryAfter(context),
})

export const Unmount = meta.story({
  name: 'Unmounting leaves nothing running',
  tags: ['behaviour'],
  parameters: { closed: true },
  play: ({ context }) => plays.cleansUpOnUnmount(context),
})

export const NoCleanUp = meta.story({
  name: 'Pitfall: an old response overwrites a newer one',
  tags: ['pitfall'],
  parameters: { controls: { disable: true } },
  render: (_, context) => <Race network={directory(context)} />,
  async play({ canvasElement, context }) {
    const { broken, fixed } = pitfallSides(canvasElement)
    await press(context, 'Open Amara, then Jonas')
    await broken.findByText(/^Amara Nwosu/)
    await directory(context).settled()
    await expect(broken.getByText('/people/jonas')).toBeVisible()
    await expect(fixed.getByRole('status')).toHaveTextContent('Jonas Lindqvist')
  },
})

export const ServerError = meta.story({
  name: 'Pitfall: a 500 does not reach the catch',
  tags: ['pitfall'],
  parameters: { controls: { disable: true } },
  beforeEach: (context) =>
    weather(context).failAll('city', faults.status(500, 'The forecast is unavailable')),
  render: (_, context) => <NoRejection url={`${weather(context).url}/weather/lisbon`} />,
  async play({ canvasElement, context }) {
    const { broken, fixed } = pitfallSides(canvasElement)
    await press(context, 'Load the weather')
    await expect(await broken.findByText('undefined °C in undefined')).toBeVisible()
    await expect(fixed.getByRole('alert')).toHaveTextContent('unavailable (HTTP 500)')
  },
})

export const ObjectDependency = meta.story({
  name: 'Pitfall: an effect fetches in an infinite loop',
  tags: ['pitfall'],
  parameters: { controls: { disable: true } },
  render: (_, context) => (
    <PitfallOnMount
      why="An object created during render is a new one every time. Each response causes a re-render, and each re-render another request."
      start="Load the weather"
      broken={<BrokenWeather apiUrl={weather(context).url} />}
      fixed={<FixedWeather apiUrl={otherWeather(context).url} />}
    />
  ),
  async play({ context }) {
    await press(context, 'Load the weather')
    await Promise.all([weather(context).settled(), otherWeather(context).settled()])
    await expect(weather(context).requests('city').length).toBeGreaterThanOrEqual(MAX_RESPONSES)
    await expect(otherWeather(context).requests('city')).toHaveLength(1)
  },
})
