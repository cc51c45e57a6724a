import type { ReactNode } from 'react'
import { expect, waitFor } from 'storybook/test'
import preview from '#.storybook/preview'
import { Card, Demo } from '#stories/support/demo/layout'
import { Pitfall, pitfallSides } from '#stories/support/demo/pitfall'
import { PitfallOnMount } from '#stories/support/demo/pitfall-on-mount'
import { press, type PlayContext } from '#stories/support/testing/play'
import { development, DevelopmentRoot } from '../development/development-root'
import { latestCalls } from '../timeline/latest-calls'
import { DEPENDENCIES, EffectTimeline, type Dependencies } from './effect-timeline'
import { Members, MOST_RESPONSES } from './pitfalls/infinite-loop'
import {
  Notifications,
  WithDependency,
  WithEffectEvent,
  WithLatestRef,
} from './pitfalls/reconnecting'
import { StaleClosureDemo } from './pitfalls/stale-closure'

const meta = preview.type<{ args: { dependencies: Dependencies } }>().meta({
  title: 'Hooks/Effects',
  args: { dependencies: '[room]' },
  argTypes: { dependencies: { control: 'inline-radio', options: DEPENDENCIES } },
  render: ({ dependencies }) => (
    <Demo width="wide">
      <EffectTimeline key={dependencies} initial={dependencies} />
    </Demo>
  ),
})

export const HandsOn = meta.story({ name: 'Hands-on' })

const expectCalls = (context: PlayContext, title: string, calls: string): Promise<void> =>
  waitFor(() => expect(latestCalls(context, title).join(', ')).toBe(calls))

export const Order = meta.story({
  name: 'The old cleanup runs before the new setup',
  tags: ['behaviour'],
  async play({ context }) {
    const [plain, strict] = ['Without StrictMode', 'With StrictMode']
    await expectCalls(context, plain, 'render, setup general')
    await expectCalls(
      context,
      strict,
      'render, render, setup general, cleanup general, setup general',
    )
    await press(context, 'travel', 'radio')
    await expectCalls(context, plain, 'render, cleanup general, setup travel')
    await press(context, 'Re-render')
    await expectCalls(context, plain, 'render')
    await press(context, 'Unmount')
    await expectCalls(context, plain, 'cleanup travel')
  },
})

export const OtherDependencies = meta.story({
  name: 'An empty array ignores changes, and no array runs on every render',
  tags: ['behaviour'],
  async play({ context }) {
    const plain = 'Without StrictMode'
    await press(context, '[]', 'radio')
    await expectCalls(context, plain, 'render, setup general')
    await press(context, 'travel', 'radio')
    await expectCalls(context, plain, 'render')

    await press(context, 'No array', 'radio')
    await expectCalls(context, plain, 'render, setup general')
    await press(context, 'Re-render')
    await expectCalls(context, plain, 'render, cleanup general, setup general')
  },
})

const topic = (name: 'BrokenTopic' | 'FixedTopic'): ReactNode => (
  <DevelopmentRoot strict>
    {development.createElement(development[name], { room: 'travel' })}
  </DevelopmentRoot>
)

export const AsyncCallback = meta.story({
  name: 'Pitfall: an async effect crashes at its cleanup',
  tags: ['pitfall'],
  parameters: { controls: { disable: true }, act: false },
  render: () => (
    <PitfallOnMount
      start="Load the topic"
      why="StrictMode runs the cleanup at once, and the broken effect has returned a promise in its place."
      broken={topic('BrokenTopic')}
      fixed={topic('FixedTopic')}
    />
  ),
  async play({ canvasElement, context }) {
    const { broken, fixed } = pitfallSides(canvasElement)
    await press(context, 'Load the topic')
    await expect(await broken.findByRole('alert')).toHaveTextContent('TypeError')
    await expect(broken.getByText(/must not return anything besides a function/)).toBeVisible()
    await expect(await fixed.findByText('Today in #travel: night trains.')).toBeVisible()
  },
})

export const StaleClosure = meta.story({
  name: 'Pitfall: an effect sees old state',
  tags: ['pitfall'],
  parameters: { controls: { disable: true } },
  render: () => <StaleClosureDemo />,
  async play({ canvasElement, context }) {
    const { broken, fixed } = pitfallSides(canvasElement)
    await press(context, 'Receive a message')
    await press(context, 'Receive a message')
    await expect(broken.getByRole('log')).toHaveTextContent(/^Count me in\.$/)
    await expect(fixed.getByRole('log')).toHaveTextContent('Lunch at one?Count me in.')
  },
})

export const InfiniteLoop = meta.story({
  name: 'Pitfall: an effect runs in an infinite loop',
  tags: ['pitfall'],
  parameters: { controls: { disable: true } },
  render: () => (
    <PitfallOnMount
      start="Join the room"
      why={`Each response causes a render, which subscribes again. The demo’s server stops after ${MOST_RESPONSES} responses.`}
      broken={<Members broken />}
      fixed={<Members />}
    />
  ),
  async play({ canvasElement, context }) {
    const { broken, fixed } = pitfallSides(canvasElement)
    const renders = (side: typeof broken): number =>
      Number(side.getByLabelText('Members renders').textContent)
    await press(context, 'Join the room')
    await waitFor(() => expect(renders(broken)).toBeGreaterThanOrEqual(MOST_RESPONSES))
    await expect(renders(fixed)).toBe(2)
  },
})

/** Mutes the chat, checks that the next message knows it, and returns how often it reconnected. */
async function reconnections(
  side: ReturnType<typeof pitfallSides>['fixed'],
  { userEvent }: PlayContext,
): Promise<number> {
  const opened = (): number => Number(side.getByLabelText('Connections opened').textContent)
  await waitFor(() => expect(opened()).toBeGreaterThan(0))
  const before = opened()
  await userEvent.click(side.getByLabelText('Mute'))
  await userEvent.click(side.getByRole('button', { name: 'Receive a message' }))
  await expect(side.getByText('A message came in silently.')).toBeVisible()
  return opened() - before
}

export const Reconnecting = meta.story({
  name: 'Pitfall: an effect reconnects on every render',
  tags: ['pitfall'],
  parameters: { controls: { disable: true } },
  render: () => (
    <Pitfall
      why="Mute the chat, and receive a message. Both sides stay silent, but the broken one reconnects each time."
      broken={<Notifications listener={WithDependency} />}
      fixed={<Notifications listener={WithEffectEvent} />}
    />
  ),
  async play({ canvasElement, context }) {
    const { broken, fixed } = pitfallSides(canvasElement)
    await expect(await reconnections(broken, context)).toBe(2)
    await expect(await reconnections(fixed, context)).toBe(0)
  },
})

export const LatestRef = meta.story({
  name: 'A latest ref reads new props without reconnecting',
  tags: ['behaviour'],
  parameters: { controls: { disable: true } },
  render: () => (
    <Demo>
      <Card>
        <Notifications listener={WithLatestRef} />
      </Card>
    </Demo>
  ),
  async play({ canvas, context }) {
    await expect(await reconnections(canvas, context)).toBe(0)
  },
})
