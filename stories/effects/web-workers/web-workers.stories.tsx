import { expect } from 'storybook/test'
import preview from '#.storybook/preview'
import { Demo } from '#stories/support/demo/layout'
import { MountToggle } from '#stories/support/demo/mount-toggle'
import { Pitfall, pitfallSides } from '#stories/support/demo/pitfall'
import { press } from '#stories/support/testing/play'
import { Explorer } from './explorer'
import { FrameMeter } from './frame-meter'
import { AfterTransfer } from './pitfalls/after-transfer'
import { createBrightnessWorker } from './pitfalls/brightness'
import { EachRender } from './pitfalls/each-render'
import { OnMainThread, OnWorker } from './pitfalls/main-thread'
import * as plays from './plays'

const { tracker } = plays
const brokenTracker = plays.defineTracker(createBrightnessWorker)
const fixedTracker = plays.defineTracker(createBrightnessWorker)

const meta = preview.type<{ args: { detail: number } }>().meta({
  title: 'Effects/Web Workers',
  args: { detail: 100 },
  argTypes: { detail: { control: { type: 'range', min: 100, max: 20_000, step: 100 } } },
  render: ({ detail }, context) => (
    <Demo>
      <MountToggle name="the explorer" when={context.parameters.closed === true}>
        <Explorer detail={detail} createWorker={tracker(context).createWorker} />
      </MountToggle>
    </Demo>
  ),
})

export const HandsOn = meta.story({
  name: 'Hands-on',
  args: { detail: 2500 },
  render: ({ detail }) => (
    <Demo>
      <Explorer detail={detail} />
      <FrameMeter />
    </Demo>
  ),
})

export const Running = meta.story({ beforeEach: (context) => tracker(context).setFailure('hangs') })

export const Failed = meta.story({ beforeEach: (context) => tracker(context).setFailure('throws') })

export const Cancel = meta.story({
  name: 'Cancelling terminates the worker',
  tags: ['behaviour'],
  parameters: { closed: true },
  play: ({ context }) => plays.cancels(context),
})

export const NewestWins = Running.extend({
  name: 'A new input cancels the running job',
  tags: ['behaviour'],
  play: ({ context }) => plays.newestWins(context),
})

export const Cache = meta.story({
  name: 'The last three results are cached',
  tags: ['behaviour'],
  play: ({ context }) => plays.caches(context),
})

export const Recovers = Failed.extend({
  name: 'A failed worker gives a message, and the next job works',
  tags: ['behaviour'],
  play: ({ context }) => plays.recovers(context),
})

export const Unmount = meta.story({
  name: 'Unmounting leaves nothing running',
  tags: ['behaviour'],
  parameters: { closed: true },
  play: ({ context }) => plays.cleansUpOnUnmount(context),
})

export const MainThread = meta.story({
  name: 'Pitfall: a calculation freezes the page',
  tags: ['pitfall'],
  args: { detail: 2000 },
  render: ({ detail }) => (
    <Pitfall
      why="Draw on each side and watch the meter. While the main thread computes, nothing moves, not even the progress bar."
      action={<FrameMeter />}
      broken={<OnMainThread detail={detail} />}
      fixed={<OnWorker detail={detail} />}
    />
  ),
  play: ({ context }) => plays.freezes(context),
})

export const WorkerPerRender = meta.story({
  name: 'Pitfall: workers pile up with each render',
  tags: ['pitfall'],
  parameters: { controls: { disable: true } },
  render: (_, context) => (
    <EachRender broken={brokenTracker(context)} fixed={fixedTracker(context)} />
  ),
  async play({ context }) {
    for (let time = 0; time < 3; time++) await press(context, 'Render')
    // StrictMode renders twice.
    await expect(brokenTracker(context).running()).toBeGreaterThanOrEqual(3)
    await expect(fixedTracker(context).running()).toBe(1)
  },
})

export const UsedAfterTransfer = meta.story({
  name: 'Pitfall: a buffer is empty after it is sent',
  tags: ['pitfall'],
  parameters: { controls: { disable: true } },
  render: (_, context) => <AfterTransfer createWorker={fixedTracker(context).createWorker} />,
  async play({ canvasElement, context }) {
    const { broken, fixed } = pitfallSides(canvasElement)
    await press(context, 'Measure the photo')
    await expect(await broken.findByText(/^Brightness 128/)).toHaveTextContent('has 0 pixels')
    await expect(fixed.getByText(/^Brightness 128/)).toHaveTextContent('has 1000000 pixels')
  },
})
