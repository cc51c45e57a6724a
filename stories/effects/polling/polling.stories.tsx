import { faults, withClock } from 'react-pattern-catalog/mocks'
import preview from '#.storybook/preview'
import { BrowserStateControls, withMockBrowserState } from '#stories/support/browser-state/controls'
import { Demo } from '#stories/support/demo/layout'
import { MountToggle } from '#stories/support/demo/mount-toggle'
import { pitfallSides } from '#stories/support/demo/pitfall'
import { PitfallOnMount } from '#stories/support/demo/pitfall-on-mount'
import { defineNetwork } from '#stories/support/network/network'
import { RequestLog } from '#stories/support/network/request-log'
import { press } from '#stories/support/testing/play'
import { createExportBackend, EXPORTS } from './backend'
import { Exports } from './exports'
import { INTERVAL_MS, Side } from './pitfalls/interval'
import * as plays from './plays'
import { takeOverInterval } from './take-over-interval'

const { server } = plays
const otherServer = defineNetwork(createExportBackend)

const meta = preview.type<{ args: { subject: string; intervalMs: number } }>().meta({
  title: 'Effects/Polling',
  decorators: [withMockBrowserState],
  args: { subject: 'invoices', intervalMs: 1000 },
  argTypes: {
    subject: { control: 'inline-radio', options: EXPORTS },
    intervalMs: { control: { type: 'range', min: 250, max: 5000, step: 250 } },
  },
  render: (args, context) => (
    <Demo>
      <MountToggle name="the export" when={context.parameters.closed === true}>
        <Exports key={args.subject} apiUrl={server(context).url} {...args} />
      </MountToggle>
      <BrowserStateControls states={['hidden', 'offline']} />
      <RequestLog network={server(context)} />
    </Demo>
  ),
})

export const HandsOn = meta.story({ name: 'Hands-on' })

export const Loading = meta.story({
  beforeEach: (context) => void server(context).holdAll('status'),
})

export const Ready = meta.story({ beforeEach: (context) => server(context).backend.skipToEnd() })

export const Retrying = meta.story({
  beforeEach: (context) =>
    server(context).failAll('status', faults.status(503, 'The server is restarting')),
})

export const JobFailed = meta.story({
  name: 'The job failed',
  args: { subject: 'photos' },
  beforeEach: (context) => server(context).backend.skipToEnd(),
})

export const Failed = meta.story({ name: 'The request failed', args: { subject: 'expired' } })

export const TakesTurns = meta.story({
  name: 'Requests never overlap, and stop at a final state',
  tags: ['behaviour'],
  parameters: { closed: true },
  play: ({ context }) => plays.neverOverlaps(context),
})

export const Pauses = meta.story({
  name: 'Polling pauses while the tab is hidden or offline',
  tags: ['behaviour'],
  parameters: { closed: true },
  play: ({ context }) => plays.pauses(context),
})

export const BacksOff = meta.story({
  name: 'Polling backs off after errors',
  tags: ['behaviour'],
  parameters: { closed: true },
  play: ({ context }) => plays.backsOff(context),
})

export const RetryAfter = meta.story({
  name: 'Retry-After is honoured, even across a pause',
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

export const Interval = meta.story({
  name: 'Pitfall: requests pile up',
  tags: ['pitfall'],
  parameters: { controls: { disable: true } },
  globals: { network: 'slow' },
  render: (_, context) => (
    <PitfallOnMount
      why="The server is slower than the interval, so requests pile up. The callback also sees only the first render’s state, and never learns that the export is ready."
      start="Start the export"
      broken={<Side broken network={server(context)} />}
      fixed={<Side network={otherServer(context)} />}
    />
  ),
  play: ({ canvasElement, context, step }) =>
    withClock(async (clock) => {
      const { broken, fixed } = pitfallSides(canvasElement)
      const holds = [server(context).holdAll('status'), otherServer(context).holdAll('status')]
      const tick = await takeOverInterval(INTERVAL_MS, () => press(context, 'Start the export'))

      await step('While no response comes, only setInterval keeps sending', async () => {
        tick(3)
        await clock.advance(3 * INTERVAL_MS)
        await broken.findByText('Sent: 3. Waiting for a response: 3.')
        await fixed.findByText('Sent: 1. Waiting for a response: 1.')
      })
      await step('When the export is ready, only setInterval keeps polling', async () => {
        for (const hold of holds) await hold.release()
        for (let count = 0; count < 7; count++) {
          await server(context).settled()
          tick(1)
          await clock.advance(INTERVAL_MS, otherServer(context).settled)
        }
        await Promise.all([broken.findByText('100%'), fixed.findByText('100%')])
        await broken.findByText('Sent: 10. Waiting for a response: 0.')
        await fixed.findByText('Sent: 6. Waiting for a response: 0.')
      })
    }),
})
