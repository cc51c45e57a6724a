import { expect } from 'storybook/test'
import { pageIdle } from 'react-pattern-catalog/mocks'
import preview from '#.storybook/preview'
import { Demo, Text } from '#stories/support/demo/layout'
import { MountToggle } from '#stories/support/demo/mount-toggle'
import { pitfallSides } from '#stories/support/demo/pitfall'
import { PitfallOnMount } from '#stories/support/demo/pitfall-on-mount'
import { defineNetwork } from '#stories/support/network/network'
import { perMount } from '#stories/support/setup/per-mount'
import { press, type PlayContext } from '#stories/support/testing/play'
import { createWeatherBackend } from '../weather/backend'
import { NearbyWeather } from './nearby-weather'
import { LocationPage } from './pitfalls/ask-on-mount'
import { createMockBrowser } from './mock-browser'
import { Prompt, SiteSetting } from './mock-browser-controls'

const weather = defineNetwork(createWeatherBackend)
const browser = perMount(() => createMockBrowser('prompt'))

async function expectCard(context: PlayContext, text: string, asking = false): Promise<void> {
  await weather(context).settled()
  await expect(context.canvas.getByRole('status')).toHaveTextContent(text)
  await expect(browser(context).get().asking).toBe(asking)
}

const meta = preview.type<{ args: { hasPermissions: boolean; hasGeolocation: boolean } }>().meta({
  title: 'Effects/Permissions',
  args: { hasPermissions: true, hasGeolocation: true },
  render: ({ hasPermissions, hasGeolocation }, context) => (
    <Demo>
      <MountToggle name="the card" when={context.parameters.closed === true}>
        <NearbyWeather
          apiUrl={weather(context).url}
          permissions={hasPermissions ? browser(context).apis.permissions : null}
          geolocation={hasGeolocation ? browser(context).apis.geolocation : null}
        />
      </MountToggle>
      <Prompt browser={browser(context)} />
      <SiteSetting browser={browser(context)} />
    </Demo>
  ),
})

export const HandsOn = meta.story({ name: 'Hands-on' })

export const RealBrowser = meta.story({
  name: 'On your real browser',
  parameters: { controls: { disable: true } },
  render: (_, context) => (
    <Demo>
      <NearbyWeather apiUrl={weather(context).url} />
      <Text muted>The server is a mock inside this page, so your position goes nowhere.</Text>
    </Demo>
  ),
})

export const Granted = meta.story({ beforeEach: (context) => browser(context).set('granted') })

export const Denied = meta.story({ beforeEach: (context) => browser(context).set('denied') })

export const Loading = meta.story({
  beforeEach(context) {
    browser(context).set('granted')
    weather(context).holdAll('nearest')
  },
})

export const Failed = meta.story({
  beforeEach(context) {
    browser(context).set('granted')
    browser(context).failNext(2)
  },
})

export const Unsupported = meta.story({ args: { hasPermissions: false, hasGeolocation: false } })

export const AsksOnClick = meta.story({
  name: 'Only a click opens the permission prompt',
  tags: ['behaviour'],
  async play({ context, step }) {
    await expectCard(context, 'Share your location')
    await step('A dismissed prompt can be opened again', async () => {
      await press(context, 'Use my location')
      await expectCard(context, 'Finding where you are', true)
      await press(context, 'Not now')
      await expectCard(context, 'Your location was not shared.')
      await press(context, 'Use my location')
      await expectCard(context, 'Finding where you are', true)
    })
    await step('Allowed, it sends a rounded position, once', async () => {
      await press(context, 'Allow')
      await expectCard(context, 'Rain in Bergen')
      await expect(weather(context).requests('nearest')).toMatchObject([
        { path: '/weather?lat=60.40&lon=5.32' },
      ])
      await expect(browser(context).watches()).toBe(0)
    })
  },
})

export const Revoked = Granted.extend({
  name: 'The card updates when the permission is revoked',
  tags: ['behaviour'],
  async play({ context, step }) {
    await step('Already allowed, it loads without a click', () => expectCard(context, 'Bergen'))
    for (const [setting, text] of [
      ['Blocked', 'Location is blocked'],
      ['Allowed', 'Bergen'],
      ['Ask', 'Share your location'],
    ] as const) {
      await step(`Set to ${setting}, it shows: ${text}`, async () => {
        await press(context, setting, 'radio')
        await expectCard(context, text)
      })
    }
  },
})

export const Blocked = meta.story({
  name: 'A blocked permission explains how to unblock it',
  tags: ['behaviour'],
  async play({ context }) {
    await press(context, 'Use my location')
    await pageIdle()
    await press(context, 'Block')
    await expectCard(context, 'site settings')
    await press(context, 'Ask', 'radio')
    await expectCard(context, 'Share your location')
  },
})

export const NoFix = Granted.extend({
  name: 'A failure to find the position names its cause',
  tags: ['behaviour'],
  async play({ context }) {
    await expectCard(context, 'Bergen')
    for (const [code, text] of [
      [2, 'could not work out where it is'],
      [3, 'took too long'],
    ] as const) {
      browser(context).failNext(code)
      await press(context, /Update|Use my location/)
      await expectCard(context, text)
    }
  },
})

export const NoPermissionsApi = meta.story({
  name: 'Without the Permissions API, the button still works',
  tags: ['behaviour'],
  args: { hasPermissions: false },
  async play({ context }) {
    await expectCard(context, 'Share your location')
    await press(context, 'Use my location')
    await pageIdle()
    await press(context, 'Allow')
    await expectCard(context, 'Bergen')
  },
})

export const Unmount = meta.story({
  name: 'Unmounting leaves nothing running',
  tags: ['behaviour'],
  parameters: { closed: true },
  async play({ context }) {
    await press(context, 'Open the card')
    await press(context, 'Use my location')
    await expect(browser(context).watches()).toBe(1)
    await press(context, 'Close the card')
    await expect(browser(context).watches()).toBe(0)
  },
})

export const AskOnMount = meta.story({
  name: 'Pitfall: the prompt opens with the page',
  tags: ['pitfall'],
  parameters: { controls: { disable: true } },
  render: () => (
    <PitfallOnMount
      why="The prompt comes before the visitor knows what it is for. They block it, and the page cannot ask again."
      start="Open the page"
      broken={<LocationPage broken />}
      fixed={<LocationPage />}
    />
  ),
  async play({ canvasElement, context, userEvent }) {
    const { broken, fixed } = pitfallSides(canvasElement)
    await press(context, 'Open the page')
    await pageIdle()
    await expect(fixed.queryByRole('group', { name: 'Browser prompt' })).toBeNull()
    await userEvent.click(broken.getByRole('button', { name: 'Block' }))
    await expect(broken.getByText('Loading…')).toBeVisible()
  },
})
