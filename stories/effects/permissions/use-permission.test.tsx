import { expect, test, vi } from 'vitest'
import { usePermission } from 'react-pattern-catalog/patterns/use-permission'
import { renderHook } from '#stories/support/testing/render-hook'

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
