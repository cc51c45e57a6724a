import { expect, test, vi } from 'vitest'
import { createPromiseCache } from './promise-cache'

const loader = () => vi.fn(async (key) => (key === 'bad' ? Promise.reject(new Error(key)) : key))

test('it evicts the least recently used key', async () => {
  const load = loader()
  const cache = createPromiseCache(load, { size: 2 })
  for (const key of 'abacab') await cache.get(key)
  expect(load.mock.calls.join('')).toBe('abcb')
})

test('a failure stays cached until invalidateFailed, which keeps the successes', async () => {
  const cache = createPromiseCache(loader())
  const [good, bad] = [cache.get('good'), cache.get('bad')]
  await expect(bad).rejects.toThrow()
  expect(cache.get('bad')).toBe(bad)
  cache.invalidateFailed()
  expect(cache.get('bad')).not.toBe(bad)
  expect(cache.get('good')).toBe(good)
  cache.invalidate('good')
  expect(cache.get('good')).not.toBe(good)
})

test('the first get after a failed preload loads again', async () => {
  const load = loader().mockRejectedValueOnce(new Error('Offline'))
  const cache = createPromiseCache(load)
  cache.preload('good')
  await expect(load.mock.results[0].value).rejects.toThrow()
  await expect(cache.get('good')).resolves.toBe('good')
})

test.each([
  ['together', 0, (cache, keys) => Promise.all(keys.map(cache.get))],
  [
    'in turn',
    50,
    async (cache, keys) => {
      for (const key of keys) await cache.get(key)
    },
  ],
])('150 keys that are read %s on each render stop loading', async (_, repeats, render) => {
  const load = loader()
  const cache = createPromiseCache(load)
  const keys = Array.from({ length: 150 }, (_, index) => String(index))
  for (let renders = 0; renders < 5; renders++) await render(cache, keys)
  expect(load).toHaveBeenCalledTimes(150 + repeats)
})
