import { expect } from 'storybook/test'
import { faults } from 'react-pattern-catalog/mocks'
import preview from '#.storybook/preview'
import { Button } from '#src/ui/button'
import { Demo, Row } from '#stories/support/demo/layout'
import { MountToggle } from '#stories/support/demo/mount-toggle'
import { pitfallSides } from '#stories/support/demo/pitfall'
import { RequestLog } from '#stories/support/network/request-log'
import { press } from '#stories/support/testing/play'
import { Feed, type FeedProps } from './feed'
import { Offset } from './pitfalls/offset'
import { StaleClosure } from './pitfalls/stale-closure'
import * as plays from './plays'
import { refreshesByTouchOrButton } from './pull-to-refresh/plays'
import { PullFeed } from './pull-to-refresh/pull-feed'

const { server } = plays

const meta = preview.type<{ args: Omit<FeedProps, 'apiUrl'> }>().meta({
  title: 'Effects/Infinite Scroll',
  args: { pageSize: 10, autoLoad: true, virtual: false },
  argTypes: { pageSize: { control: { type: 'number', min: 1 } } },
  render: (args, context) => (
    <Demo>
      <MountToggle name="the feed" when={context.parameters.closed === true}>
        <Feed apiUrl={server(context).url} {...args} />
      </MountToggle>
      <Row>
        <Button size="sm" onClick={() => server(context).backend.publish(1)}>
          Simulate a new post
        </Button>
      </Row>
      <RequestLog network={server(context)} />
    </Demo>
  ),
})

export const HandsOn = meta.story({ name: 'Hands-on' })

export const Virtual = meta.story({
  name: 'Virtualised, with 10,000 posts',
  args: { virtual: true, pageSize: 2000 },
  beforeEach: (context) => server(context).backend.setTotal(10_000),
})

export const Loading = meta.story({
  beforeEach: (context) => void server(context).holdAll('page'),
})

export const Empty = meta.story({ beforeEach: (context) => server(context).backend.setTotal(0) })

export const End = meta.story({
  name: 'End of the list',
  beforeEach: (context) => server(context).backend.setTotal(3),
})

export const Failed = meta.story({
  beforeEach: (context) =>
    server(context).failAll('page', faults.status(503, 'The feed is being rebuilt')),
})

export const PullToRefresh = meta.story({
  name: 'Pull to refresh',
  parameters: { controls: { disable: true } },
  render: (_, context) => (
    <Demo>
      <PullFeed apiUrl={server(context).url} />
      <Row>
        <Button size="sm" onClick={() => server(context).backend.publish(1)}>
          Simulate a new post
        </Button>
      </Row>
    </Demo>
  ),
})

export const PullOrButton = PullToRefresh.extend({
  name: 'A pull or the button refreshes the list once',
  tags: ['behaviour'],
  play: ({ context }) => refreshesByTouchOrButton(context),
})

export const OnePerPage = meta.story({
  name: 'Each page is requested once, with no duplicate rows',
  tags: ['behaviour'],
  play: ({ context }) => plays.requestsEachPageOnce(context),
})

export const ShortPages = meta.story({
  name: 'Short pages keep loading until the view is full',
  tags: ['behaviour'],
  args: { pageSize: 1 },
  play: ({ context }) => plays.fillsTheView(context),
})

export const FailedPage = meta.story({
  name: 'A failed page keeps the rows and does not loop',
  tags: ['behaviour'],
  play: ({ context }) => plays.keepsRowsAfterFailure(context),
})

export const Refresh = meta.story({
  name: 'A refresh replaces the rows, unless it fails',
  tags: ['behaviour'],
  play: ({ context }) => plays.refreshes(context),
})

export const Keyboard = meta.story({
  name: 'Load more works by keyboard',
  tags: ['behaviour'],
  args: { pageSize: 25 },
  play: ({ context }) => plays.worksByKeyboard(context),
})

export const VirtualKeyboard = Keyboard.extend({
  name: 'Load more works by keyboard in the virtual list',
  tags: ['behaviour'],
  args: { virtual: true },
})

export const Bounded = Virtual.extend({
  name: 'Of 10,000 posts, only the visible rows are in the DOM',
  tags: ['behaviour'],
  play: ({ context }) => plays.rendersOnlyVisibleRows(context),
})

export const Unmount = meta.story({
  name: 'Unmounting leaves nothing running',
  tags: ['behaviour'],
  parameters: { closed: true },
  play: ({ context }) => plays.cleansUpOnUnmount(context),
})

export const OffsetPaging = meta.story({
  name: 'Pitfall: the next page repeats rows',
  tags: ['pitfall'],
  parameters: { controls: { disable: true } },
  render: (_, context) => (
    <Offset apiUrl={server(context).url} publish={server(context).backend.publish} />
  ),
  async play({ canvasElement, context }) {
    const { broken, fixed } = pitfallSides(canvasElement)
    await press(context, 'Post two, then load more')
    await server(context).settled()
    await expect(broken.getByRole('list')).toHaveTextContent('4544434243 again42 again4140')
    await expect(fixed.getByRole('list')).toHaveTextContent('4544434241403938')
  },
})

export const Stale = meta.story({
  name: 'Pitfall: the first page loads again and again',
  tags: ['pitfall'],
  parameters: { controls: { disable: true } },
  render: (_, context) => <StaleClosure apiUrl={server(context).url} />,
  async play({ canvasElement, context }) {
    const { broken, fixed } = pitfallSides(canvasElement)
    for (let time = 0; time < 2; time++) {
      await press(context, 'Reach the end')
      await server(context).settled()
    }
    await expect(broken.getByRole('list')).toHaveTextContent('45444345 again44 again43 again')
    await expect(fixed.getByRole('list')).toHaveTextContent('454443424140')
  },
})
