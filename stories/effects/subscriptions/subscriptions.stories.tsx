import { expect } from 'storybook/test'
import preview from '#.storybook/preview'
import { BrowserStateControls, withMockBrowserState } from '#stories/support/browser-state/controls'
import { Demo } from '#stories/support/demo/layout'
import { MountToggle } from '#stories/support/demo/mount-toggle'
import { pitfallSides } from '#stories/support/demo/pitfall'
import { press } from '#stories/support/testing/play'
import { ROOMS } from './backend'
import { HouseChat } from './house-chat'
import { NoCleanup } from './pitfalls/no-cleanup'
import * as plays from './plays'
import { BrowserStatus } from './browser-status'

const { server } = plays

const meta = preview.type<{ args: { room: string; author: string; historyLimit: number } }>().meta({
  title: 'Effects/Subscriptions',
  decorators: [withMockBrowserState],
  args: { room: 'kitchen', author: 'You', historyLimit: 20 },
  argTypes: {
    room: { control: 'inline-radio', options: ROOMS },
    historyLimit: { control: { type: 'number', min: 1 } },
  },
  render: ({ room, ...args }, context) => (
    <Demo>
      <MountToggle name="the chat" when={context.parameters.closed === true}>
        <HouseChat key={room} network={server(context)} defaultRoom={room} {...args} />
      </MountToggle>
      <BrowserStateControls states={['offline']} />
    </Demo>
  ),
})

export const HandsOn = meta.story({ name: 'Hands-on' })

export const BrowserState = meta.story({
  name: 'Online status and a media query',
  parameters: { controls: { disable: true } },
  render: () => (
    <Demo>
      <BrowserStatus query="(min-width: 40rem)" />
      <BrowserStateControls states={['offline']} />
    </Demo>
  ),
})

export const Empty = meta.story({ args: { room: 'attic' } })

export const LongText = meta.story({
  name: 'Long text',
  args: { room: 'attic' },
  beforeEach: (context) =>
    server(context).backend.post(
      'attic',
      'The boiler’s manual is at boilers.example/manuals/heritage-combi-28kw/installation-and-servicing-instructions-2009.pdf, and the page about the noise is near the end.',
    ),
})

export const Reconnecting = meta.story({ beforeEach: (context) => server(context).sockets.drop() })

export const ChangeRoom = meta.story({
  name: 'Changing room closes the old socket',
  tags: ['behaviour'],
  play: ({ context }) => plays.changesRoom(context),
})

export const NewCallback = meta.story({
  name: 'A new callback does not reconnect',
  tags: ['behaviour'],
  play: ({ context }) => plays.keepsItsSocket(context),
})

export const Reconnects = meta.story({
  name: 'The socket reconnects with back-off',
  tags: ['behaviour'],
  play: ({ context }) => plays.reconnects(context),
})

export const Outbox = meta.story({
  name: 'Messages written offline are sent after reconnecting',
  tags: ['behaviour'],
  play: ({ context }) => plays.sendsAfterReconnecting(context),
})

export const Bounded = meta.story({
  name: 'Only the latest messages are kept',
  tags: ['behaviour'],
  play: ({ context }) => plays.limitsHistory(context),
})

export const FollowsConnection = BrowserState.extend({
  name: 'useOnline follows the browser',
  tags: ['behaviour'],
  async play({ canvas, context }) {
    for (const expected of ['No', 'Yes']) {
      await press(context, 'Offline', 'checkbox')
      await expect(canvas.getByRole('status', { name: 'Online' })).toHaveTextContent(expected)
    }
  },
})

export const Unmount = meta.story({
  name: 'Unmounting leaves nothing running',
  tags: ['behaviour'],
  parameters: { closed: true },
  play: ({ context }) => plays.cleansUpOnUnmount(context),
})

export const Twice = meta.story({
  name: 'Pitfall: each message shows twice',
  tags: ['pitfall'],
  parameters: { controls: { disable: true } },
  render: (_, context) => <NoCleanup network={server(context)} />,
  async play({ canvasElement, context }) {
    const { broken, fixed } = pitfallSides(canvasElement)
    await press(context, 'Visit twice, then get a message')
    await fixed.findByText(/scissors/)
    await server(context).settled()
    await expect(broken.getAllByText(/scissors/)).toHaveLength(2)
    await expect(fixed.getAllByText(/scissors/)).toHaveLength(1)
  },
})
