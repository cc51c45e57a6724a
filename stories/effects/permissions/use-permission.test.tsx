import { expect, test, vi } from 'vitest'
import { pageIdle } from 'react-pattern-catalog/mocks'
import { useGeolocation, usePermission } from 'react-pattern-catalog/patterns/use-permission'
import { renderHook } from '#stories/support/testing/render-hook'
import { createMockBrowser } from './mock-browser'

test('a name that the real browser does not know is unsupported', () =>
  renderHook(usePermission, 'geolocation', async (hook) => {
    await expect.poll(() => hook.current).toMatch(/prompt|denied/)
    hook.rerender('telepathy')
    expect(hook.current).toBe('checking')
    await expect.poll(() => hook.current).toBe('unsupported')
  }))

test('no listener is left, not even by a query that resolved after StrictMode’s cleanup', async () => {
  const read = vi.fn(() => 'granted')
  const status = Object.defineProperty(new EventTarget(), 'state', { get: read })
  const permissions = { query: async () => status }
  await renderHook(
    (name) => usePermission(name, { permissions }),
    'camera',
    (hook) => expect.poll(() => hook.current).toBe('granted'),
  )
  read.mockClear()
  status.dispatchEvent(new Event('change'))
  expect(read).not.toHaveBeenCalled()
})

test('a change with no event shows on coming back, and an inline mock causes no loop', async () => {
  let state = 'prompt'
  const query = vi.fn(async () => Object.assign(new EventTarget(), { state }))
  const useCamera = () => usePermission('camera', { permissions: { query } })
  await renderHook(useCamera, null, async (hook) => {
    await expect.poll(() => hook.current).toBe('prompt')
    await pageIdle()
    expect(query.mock.calls.length).toBeLessThan(5)
  })

  const permissions = { query }
  await renderHook(
    (name) => usePermission(name, { permissions }),
    'camera',
    async (hook) => {
      await expect.poll(() => hook.current).toBe('prompt')
      state = 'denied'
      window.dispatchEvent(new Event('focus'))
      await expect.poll(() => hook.current).toBe('denied')
    },
  )
})

test('the message of a geolocation error can be replaced', () => {
  const browser = createMockBrowser('granted')
  browser.failNext(3)
  const useLocation = () => useGeolocation({ ...browser.apis, labels: { timeout: 'Te traag' } })
  return renderHook(useLocation, null, (hook) =>
    expect.poll(() => hook.current.message).toBe('Te traag'),
  )
})
