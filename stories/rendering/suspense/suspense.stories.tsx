import { useState, type ReactNode } from 'react'
import { expect, waitFor } from 'storybook/test'
import { faults, type Network } from 'react-pattern-catalog/mocks'
import preview from '#.storybook/preview'
import { Demo } from '#stories/support/demo/layout'
import { pitfallSides } from '#stories/support/demo/pitfall'
import { PitfallOnMount } from '#stories/support/demo/pitfall-on-mount'
import { allowWarning } from '#stories/support/guards/guards'
import { defineNetwork } from '#stories/support/network/network'
import { RequestLog } from '#stories/support/network/request-log'
import { perMount } from '#stories/support/setup/per-mount'
import { CATCHES_ERRORS, press } from '#stories/support/testing/play'
import { ArtistPage } from './artist-page'
import { createMusicBackend } from './backend'
import { createMusic, MusicContext } from './music'
import {
  MAX_REQUESTS,
  createLimitedLoader,
  FixedBio,
  BrokenBio,
} from './pitfalls/promise-in-render'
import { WithTimeline } from './pitfalls/with-timeline'
import { FixedArtist, BrokenArtist } from './pitfalls/waterfall'

const server = defineNetwork(createMusicBackend)
const otherServer = defineNetwork(createMusicBackend)
const music = perMount((context) => createMusic(server(context).url))

const meta = preview.type<{ args: { transition: boolean } }>().meta({
  title: 'Rendering/Suspense',
  args: { transition: true },
  argTypes: { transition: { description: 'Keeps the old artist on screen while the next loads.' } },
  parameters: { act: false, ...CATCHES_ERRORS },
  render: (args, context) => (
    <Demo>
      <MusicContext value={music(context)}>
        <ArtistPage {...args} />
      </MusicContext>
      <RequestLog network={server(context)} />
    </Demo>
  ),
})

export const HandsOn = meta.story({ name: 'Hands-on' })

export const Loading = meta.story({ beforeEach: (context) => void server(context).holdAll('bio') })

export const PartlyLoaded = meta.story({
  name: 'Partly loaded',
  beforeEach: (context) => void server(context).holdAll('albums'),
})

export const Failed = meta.story({
  beforeEach: (context) =>
    server(context).failAll('bio', faults.status(503, 'The archive is closed for the night')),
})

const albums = perMount((context) => server(context).holdNextResponse('albums'))

export const Nested = meta.story({
  name: 'A nested boundary lets the rest of the page show first',
  tags: ['behaviour'],
  beforeEach: (context) => void albums(context),
  async play({ canvas, context }) {
    await canvas.findByRole('heading', { name: 'Low Tide' })
    await expect(canvas.getByRole('status')).toHaveTextContent('Loading the albums')
    await albums(context).release()
    await expect(await canvas.findByText('Slack Water')).toBeVisible()
    await expect(server(context).log.entries()).toHaveLength(2)
  },
})

export const Transition = meta.story({
  name: 'A transition keeps the old content',
  tags: ['behaviour'],
  async play({ args, canvas, context, step }) {
    const old = await canvas.findByText('Slack Water')
    await step('While the next artist is loading', async () => {
      const slow = server(context).holdNextResponse('bio')
      await press(context, 'Mara Voss', 'radio')
      await slow.reached
      await server(context).settled()
      await expect(canvas.getByRole('radio', { name: 'Mara Voss' })).toBeChecked()
      await expect(old.checkVisibility()).toBe(args.transition)
      await expect(canvas.queryAllByText('Loading the artist')).toHaveLength(
        args.transition ? 0 : 1,
      )
      await slow.release()
      await canvas.findByText('Six Flights')
    })
    await step('Going back makes no request', async () => {
      await press(context, 'Low Tide', 'radio')
      await canvas.findByText('Slack Water')
      await expect(server(context).requests('bio')).toHaveLength(2)
    })
  },
})

export const NoTransition = Transition.extend({
  name: 'Without a transition, the fallback shows again',
  tags: ['behaviour'],
  args: { transition: false },
})

export const Retry = meta.story({
  name: 'A failed request is retried only when the user asks',
  tags: ['behaviour'],
  beforeEach: (context) => server(context).failNext('bio', faults.drop()),
  async play({ canvas, context }) {
    await expect(await canvas.findByRole('alert')).toHaveTextContent('connection')
    await server(context).settled()
    await expect(server(context).requests('bio')).toHaveLength(1)
    await press(context, 'Try again')
    await expect(await canvas.findByText('Slack Water')).toBeVisible()
    await expect(server(context).requests('albums')).toHaveLength(1)
  },
})

export const Preload = meta.story({
  name: 'A hover preloads the code, once',
  tags: ['behaviour'],
  async play({ canvas, context, userEvent }) {
    const button = await canvas.findByRole('button', { name: 'Tour dates' })
    await expect(server(context).requests('code')).toHaveLength(0)
    await userEvent.hover(button)
    await server(context).settled()
    await expect(server(context).requests('code')).toHaveLength(1)
    await userEvent.click(button)
    await canvas.findByRole('list', { name: 'Low Tide on tour' })
    await expect(server(context).requests('code')).toHaveLength(1)
  },
})

export const ChunkRetry = meta.story({
  name: 'A chunk that failed to load can be retried',
  tags: ['behaviour'],
  async play({ canvas, context }) {
    await canvas.findByText('Slack Water')
    const reconnect = server(context).setProfile('offline')
    await press(context, 'Tour dates')
    await expect(await canvas.findByRole('alert')).toHaveTextContent('connection')
    await expect(canvas.getByText('Slack Water')).toBeVisible()
    reconnect()
    await press(context, 'Try again')
    await expect(await canvas.findByRole('list', { name: 'Low Tide on tour' })).toBeVisible()
  },
})

export const Waterfall = meta.story({
  name: 'Pitfall: requests wait for one another',
  tags: ['pitfall'],
  parameters: { controls: { disable: true } },
  render: (_, context) => (
    <PitfallOnMount
      start="Load both"
      why="Load both, and compare the timelines. The broken side starts each request only when the one before has finished."
      broken={
        <WithTimeline own={server(context)} other={otherServer(context)}>
          <BrokenArtist />
        </WithTimeline>
      }
      fixed={
        <WithTimeline own={otherServer(context)} other={server(context)}>
          <FixedArtist />
        </WithTimeline>
      }
    />
  ),
  async play({ canvasElement, context }) {
    const networks = [server(context), otherServer(context)]
    const holds = networks.map((network) => network.holdNextResponse('bio'))
    await press(context, 'Load both')
    await Promise.all(holds.map(({ reached }) => reached))
    for (const network of networks) await network.settled()
    await expect(networks.map(({ log }) => log.entries().length)).toEqual([1, 3])
    for (const hold of holds) await hold.release()
    for (const side of Object.values(pitfallSides(canvasElement))) {
      await side.findByText('Music for the top deck.')
      await expect(side.getAllByRole('listitem')).toHaveLength(3)
    }
  },
})

function EndlessLoading({
  own,
  other,
}: Record<'own' | 'other', Pick<Network, 'url' | 'log'>>): ReactNode {
  const [loadBio] = useState(() => createLimitedLoader(own))
  return (
    <WithTimeline own={own} other={other}>
      <BrokenBio loadBio={loadBio} />
    </WithTimeline>
  )
}

export const PromiseInRender = meta.story({
  name: 'Pitfall: the fallback never goes away',
  tags: ['pitfall'],
  parameters: { controls: { disable: true } },
  render: (_, context) => (
    <PitfallOnMount
      start="Load both"
      why={`The broken side creates a new promise on every render. This demo stops the loop after ${MAX_REQUESTS} requests.`}
      broken={<EndlessLoading own={server(context)} other={otherServer(context)} />}
      fixed={
        <WithTimeline own={otherServer(context)} other={server(context)}>
          <FixedBio />
        </WithTimeline>
      }
    />
  ),
  async play({ canvasElement, context }) {
    const { broken, fixed } = pitfallSides(canvasElement)
    await press(context, 'Load both')
    await fixed.findByText(/harmonium/)
    await waitFor(() => expect(server(context).requests('bio')).toHaveLength(MAX_REQUESTS))
    await server(context).settled()
    await expect(broken.queryByText(/harmonium/)).toBeNull()
    await expect(otherServer(context).requests('bio')).toHaveLength(1)
    await allowWarning(context, /uncached promise/)
  },
})
