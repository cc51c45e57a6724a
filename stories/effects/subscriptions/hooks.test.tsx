import { expect, test, vi } from 'vitest'
import { page } from 'vitest/browser'
import { createNetwork } from 'react-pattern-catalog/mocks'
import {
  useMediaQuery,
  useOnline,
  usePageVisible,
} from 'react-pattern-catalog/patterns/browser-state'
import { useSocket } from 'react-pattern-catalog/patterns/use-socket'
import { useChat } from '#src/patterns/chat-room/use-chat'
import { renderHook } from '#stories/support/testing/render-hook'
import { createChatBackend } from './backend'
import { HandsOn } from './subscriptions.stories'

test('useMediaQuery follows the viewport and the query', async () => {
  const { innerWidth, innerHeight } = window
  await renderHook(useMediaQuery, '(min-width: 600px)', async (hook) => {
    await page.viewport(700, 500)
    await expect.poll(() => hook.current).toBe(true)
    await page.viewport(500, 500)
    await expect.poll(() => hook.current).toBe(false)
    hook.rerender('(min-width: 400px)')
    expect(hook.current).toBe(true)
    await page.viewport(380, 500)
    await expect.poll(() => hook.current).toBe(false)
  }).finally(() => page.viewport(innerWidth, innerHeight))
})

test.each([
  ['useOnline', useOnline, window, 'offline'],
  ['usePageVisible', usePageVisible, document, 'visibilitychange'],
])('%s removes each listener that it adds', async (_, useHook, target, type) => {
  const spy = vi.spyOn(target, 'addEventListener')
  await renderHook(useHook, null, async (hook) => expect(hook.current).toBe(true))
  const added = spy.mock.calls.filter(([each]) => each === type)
  spy.mockRestore()
  expect(added).not.toEqual([])
  for (const [, , { signal }] of added) expect(signal.aborted).toBe(true)
})

test.each([
  ['useOnline', useOnline, navigator, 'onLine', false],
  ['usePageVisible', usePageVisible, document, 'visibilityState', 'hidden'],
])(
  '%s notices a change with no event, on going Back to the page',
  (_, useHook, target, name, value) => {
    const spy = vi.spyOn(target, name, 'get').mockReturnValue(value)
    return renderHook(useHook, null, async (hook) => {
      expect(hook.current).toBe(false)
      spy.mockRestore()
      window.dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }))
      await expect.poll(() => hook.current).toBe(true)
    }).finally(() => spy.mockRestore())
  },
)

test('useSocket calls the latest callback', async () => {
  const network = createNetwork(createChatBackend())
  const [first, second] = [vi.fn(), vi.fn()]
  const useRoom = (onMessage) => useSocket(`${network.socketUrl}/rooms/attic`, { onMessage })
  await renderHook(useRoom, first, async (hook) => {
    await expect.poll(() => hook.current.status).toBe('open')
    hook.rerender(second)
    network.sockets.send('Hello')
    await expect.poll(() => second.mock.calls).toEqual([['Hello']])
    expect(first).not.toHaveBeenCalledWith('Hello')
  })
})

test('useSocket reports a URL that cannot be opened', () =>
  renderHook(
    (url) => useSocket(url, { onMessage() {} }),
    'ws://',
    async (hook) => {
      await expect.poll(() => hook.current.status).toBe('error')
      expect(hook.current.message).toMatch(/URL/)
      expect(hook.current.send('Hello')).toBe(false)
    },
  ))

test('useSocket waits for a URL, is not open while it reopens, and stays closed after a final close', async () => {
  const network = createNetwork(createChatBackend())
  const url = `${network.socketUrl}/rooms/attic`
  const useRoom = (url) => useSocket(url, { onMessage() {}, shouldReconnect: () => false })
  await renderHook(useRoom, null, async (hook) => {
    expect(hook.current.status).toBe('idle')
    hook.rerender(url)
    await expect.poll(() => hook.current.status).toBe('open')
    hook.rerender(url, 'hidden')
    hook.rerender(url)
    expect(hook.current.status).toBe('connecting')
    await expect.poll(() => hook.current.status).toBe('open')
    network.sockets.drop()
    await expect.poll(() => hook.current.message).toBe('Closed with code 1011.')

    network.sockets.allow()
    hook.rerender(url, 'hidden')
    hook.rerender(url)
    expect(hook.current.status).toBe('error')
    hook.current.restart()
    await expect.poll(() => hook.current.status).toBe('open')
  })
})

test('an unsent message is sent after the room’s token has changed', async () => {
  const network = createNetwork(createChatBackend())
  const useRoom = (token) =>
    useChat({ url: `${network.socketUrl}/rooms/attic?t=${token}`, roomId: 'attic', author: 'Ada' })
  await renderHook(useRoom, 'old', async (hook) => {
    hook.current.sendMessage('Hello')
    hook.rerender('new')
    await expect.poll(() => network.backend.texts('attic')).toEqual(['Hello'])
  })
})

test('typing in one room keeps the draft in another', async () => {
  await HandsOn.run()
  const box = page.getByRole('textbox', { name: 'Message' })
  await box.fill('Is the soup')
  await page.getByRole('radio', { name: 'garden' }).click()
  await box.fill('The lemon tree')
  await page.getByRole('radio', { name: 'kitchen' }).click()
  await expect.element(box).toHaveValue('Is the soup')
})
