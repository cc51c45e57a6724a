import { http, HttpResponse } from 'msw'
import * as v from 'valibot'
import { expect, onTestFinished, test } from 'vitest'
import { createNetwork, faults, withClock } from 'react-pattern-catalog/mocks'
import { Fetcher } from 'react-pattern-catalog/patterns/fetcher'
import { useFetch } from 'react-pattern-catalog/patterns/use-fetch'
import { mockBrowserState } from '#stories/support/browser-state/mock-browser-state'
import { renderHook } from '#stories/support/testing/render-hook'

const whoAmI = () =>
  createNetwork({
    routes: {
      me: http.get('/me', ({ request }) => HttpResponse.json(request.headers.get('Authorization'))),
    },
  })

test('inline headers fetch once, and a new token hides the old account at once', async () => {
  const network = whoAmI()
  const useMe = (token) =>
    useFetch(`${network.url}/me`, v.string(), { headers: { Authorization: token } })

  await renderHook(useMe, 'ada', async (hook) => {
    await network.settled()
    hook.rerender('ada')
    await network.settled()
    expect(hook.current.data).toBe('ada')
    expect(network.requests('me')).toHaveLength(1)

    hook.rerender('lin')
    expect(hook.current.status).toBe('loading')
    await network.settled()
    expect(hook.current.data).toBe('lin')
  })
})

test('a schema that throws gives an error, and no retry', async () => {
  const network = whoAmI()
  const Throwing = v.pipe(
    v.any(),
    v.transform(() => new URL('')),
  )
  await renderHook(
    () => useFetch(`${network.url}/me`, Throwing),
    null,
    async (hook) => {
      await network.settled()
      expect(hook.current.status).toBe('error')
      expect(hook.current.error.message).toMatch(/could not be read.*Invalid URL/)
    },
  )
})

test('hiding and showing an Activity neither skips a retry’s delay nor refetches', async () => {
  const network = whoAmI()
  const useMe = (path) => useFetch(path && network.url + path, v.unknown())
  async function hideAndShow(hook) {
    hook.rerender('/me', 'hidden')
    hook.rerender('/me')
    await network.settled()
  }
  await renderHook(useMe, null, (hook) =>
    withClock(async (clock) => {
      network.failNext('me', faults.retryAfter(30))
      hook.rerender('/me')
      await network.settled()
      await hideAndShow(hook)
      expect(network.requests('me')).toHaveLength(1)
      await clock.advance(30_000)
      await network.settled()
      await hideAndShow(hook)
      expect([hook.current.status, network.requests('me').length]).toEqual(['success', 2])
    }),
  )
})

test('a function may give other headers each time, and fetches once', () => {
  const network = whoAmI()
  const headers = () => ({ Authorization: String(Math.random()) })
  const useMe = (path) =>
    useFetch(path && network.url + path, v.string(), { headers: () => headers() })
  return renderHook(useMe, null, async (hook) => {
    for (let renders = 0; renders < 2; renders++) {
      hook.rerender('/me')
      await network.settled()
    }
    expect([hook.current.status, network.requests('me').length]).toEqual(['success', 1])
  })
})

test('with no online event, coming back to the page reloads', () => {
  const network = whoAmI()
  mockBrowserState.set({ offline: true })
  onTestFinished(() => mockBrowserState.set({ offline: false }))
  const restore = network.failAll('me', faults.drop())
  const useMe = (url) => useFetch(url, v.unknown())
  return renderHook(useMe, `${network.url}/me`, async (hook) => {
    await network.settled()
    expect(hook.current.error.kind).toBe('offline')
    restore()
    window.dispatchEvent(new Event('focus'))
    await expect.poll(() => hook.current.status).toBe('success')
  })
})

test('Fetcher sends its headers, and gives the error of an empty 202', () => {
  const network = createNetwork({
    routes: {
      job: http.get(
        '/job',
        ({ request }) => new Response(null, { status: Number(request.headers.get('X-Status')) }),
      ),
    },
  })
  const props = {
    url: `${network.url}/job`,
    schema: v.string(),
    headers: { 'X-Status': '202' },
    children: (state) => state,
  }
  return renderHook(Fetcher, props, async (hook) => {
    await network.settled()
    expect(hook.current.error).toMatchObject({
      kind: 'bad-reply',
      message: 'The server sent no content.',
    })
  })
})

test('a retry has the headers of the latest render', () => {
  const network = whoAmI()
  const useMe = (token) =>
    useFetch(token && `${network.url}/me`, v.string(), {
      headers: () => ({ Authorization: token }),
    })
  return renderHook(useMe, null, (hook) =>
    withClock(async (clock) => {
      network.failNext('me', faults.drop())
      hook.rerender('old')
      await network.settled()
      hook.rerender('new')
      await clock.advance(1000, network.settled)
      expect(hook.current.data).toBe('new')
    }),
  )
})
