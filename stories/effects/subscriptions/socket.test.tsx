import { createRoot } from 'react-dom/client'
import { expect, onTestFinished, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { withClock } from 'react-pattern-catalog/mocks'
import { ChatRoom } from 'react-pattern-catalog/patterns/chat-room'
import { useSocket } from 'react-pattern-catalog/patterns/use-socket'
import { useChat } from '#src/patterns/chat-room/use-chat'
import { mockBrowserState } from '#stories/support/browser-state/mock-browser-state'
import { renderHook } from '#stories/support/testing/render-hook'
import { runAsStory } from '#stories/support/testing/run-as-story'

/** MSW's sockets open by themselves and never hang, so these tests drive one by hand. */
function stubSockets() {
  const sockets = []
  class FakeSocket extends EventTarget {
    static OPEN = 1
    readyState = 0
    sent = []
    constructor() {
      super()
      sockets.push(this)
    }
    send = (frame) => this.sent.push(frame)
    close = () => (this.readyState = 3)
    accept = () => ((this.readyState = 1), this.dispatchEvent(new Event('open')))
    receive = (data) => this.dispatchEvent(new MessageEvent('message', { data }))
    end = (code) => this.dispatchEvent(new CloseEvent('close', { code }))
  }
  vi.stubGlobal('WebSocket', FakeSocket)
  onTestFinished(() => vi.unstubAllGlobals())
  return () => sockets.at(-1)
}

/** Mounts the hook with the clock stopped and the sockets stubbed. `null` is its first input. */
const withSocket = (useHook, input, run) =>
  renderHook(useHook, null, (hook) =>
    withClock(async (clock) => {
      const socket = stubSockets()
      hook.rerender(input)
      await run(hook, socket, clock)
    }),
  )

const useOptions = (options) => useSocket(options && '/feed', { onMessage() {}, ...options })
const history = (...texts) =>
  JSON.stringify({
    type: 'history',
    messages: texts.map((text) => ({ id: text, author: '', text })),
  })

test('a connection that hangs is given up, and tried again', () =>
  withSocket(useOptions, {}, async (hook, socket, clock) => {
    const first = socket()
    await clock.advance(10_000)
    expect([hook.current.status, first.readyState]).toEqual(['reconnecting', 3])
    await clock.advance(1000)
    expect(socket()).not.toBe(first)
  }))

test('a heartbeat applies at once, hides its answers, and notices silence', () =>
  withSocket(useOptions, {}, async (hook, socket, clock) => {
    const onMessage = vi.fn()
    socket().accept()
    hook.rerender({ onMessage, heartbeat: { intervalMs: 500 }, timeoutMs: 200 })
    await clock.advance(500)
    socket().receive('pong')
    await clock.advance(699)
    expect([hook.current.status, socket().sent]).toEqual(['open', ['ping', 'ping']])
    await clock.advance(1)
    expect([hook.current.status, onMessage.mock.calls]).toEqual(['reconnecting', []])
  }))

test.each([0, -1, NaN, Infinity])('a heartbeat of %d ms sends nothing', (intervalMs) =>
  withSocket(useOptions, { heartbeat: { intervalMs } }, async (hook, socket, clock) => {
    socket().accept()
    await clock.advance(60_000)
    expect([hook.current.status, socket().sent]).toEqual(['open', []])
  }),
)

test('it connects although the browser says that it is offline', async () => {
  mockBrowserState.set({ offline: true })
  onTestFinished(() => mockBrowserState.set({ offline: false }))
  await withSocket(useOptions, {}, async (hook, socket) => {
    expect(hook.current.status).toBe('offline')
    socket().accept()
    await expect.poll(() => hook.current.status).toBe('open')
  })
})

const useRoom = (options) => useChat({ url: options && '/room', author: 'Ada', ...options })

test.each([
  [1009, true, ['Hi', 'Bye']],
  [1007, true, ['The longest', 'Bye']],
  [1008, true, ['The longest', 'Bye']],
  [1008, false, ['Hi', 'The longest', 'Bye']],
  [1011, true, ['Hi', 'The longest', 'Bye']],
])('after a close with %d, with history: %s, the chat resends %j', (code, hasJoined, resent) =>
  withSocket(useRoom, {}, async (hook, socket, clock) => {
    socket().accept()
    if (hasJoined) socket().receive(history())
    for (const text of ['Hi', 'The longest', 'Bye']) hook.current.sendMessage(text)
    await clock.advance(0)
    socket().end(code)
    await clock.advance(1000)
    socket().accept()
    expect(socket().sent.map((frame) => JSON.parse(frame).text)).toEqual(resent)
  }),
)

test('the chat says why it was refused, until it is let in', () =>
  withSocket(useRoom, {}, async (hook, socket, clock) => {
    socket().end(4401)
    await clock.advance(1000)
    expect(hook.current.problem).toBe('Closed with code 4401.')
    socket().receive(history())
    await expect.poll(() => hook.current.problem).toBeUndefined()
  }))

test('the chat reads a binary frame, and applies a new history limit at once', () =>
  withSocket(useRoom, {}, async (hook, socket) => {
    const texts = () => hook.current.messages?.map(({ text }) => text)
    expect(socket().binaryType).toBe('arraybuffer')
    socket().receive(new TextEncoder().encode(history('Één', 'Twee')).buffer)
    await expect.poll(texts).toEqual(['Één', 'Twee'])
    hook.rerender({ historyLimit: 0 })
    expect(texts()).toEqual([])
  }))

test('a message that was too long says so, and can be edited', () =>
  runAsStory(async ({ canvasElement }) => {
    const socket = stubSockets()
    const root = createRoot(canvasElement.appendChild(document.createElement('div')))
    onTestFinished(() => root.unmount())
    root.render(<ChatRoom url="/room" name="Attic" author="Ada" labels={{ edit: 'Wijzig' }} />)
    await expect.poll(socket).toBeDefined()
    socket().accept()
    await page.getByRole('textbox').fill('A long story')
    await userEvent.keyboard('{Enter}')
    socket().end(1009)
    await expect.element(page.getByRole('log')).toHaveTextContent('Not sent: too long')
    await page.getByRole('button', { name: 'Wijzig' }).click()
    await expect.element(page.getByRole('textbox')).toHaveValue('A long story')
    await expect.element(page.getByRole('log')).not.toHaveTextContent('A long story')
  }))
