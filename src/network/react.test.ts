// @vitest-environment jsdom
import { fireEvent, screen } from '@testing-library/dom'
import axios from 'axios'
import { http, HttpResponse } from 'msw'
import { setupServer } from 'msw/node'
import { act, createElement, StrictMode, useEffect, useState, useTransition } from 'react'
import { createRoot } from 'react-dom/client'
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest'
import { controlNetwork, exploreNetwork, faults } from '.'

// As React Testing Library does.
globalThis.IS_REACT_ACT_ENVIRONMENT = true
let root
function render(element) {
  root = createRoot(document.body.appendChild(document.createElement('div')))
  act(() => root.render(createElement(StrictMode, null, element)))
}
function cleanup() {
  act(() => root.unmount())
  document.body.replaceChildren()
}
const type = (value) =>
  act(() => void fireEvent.change(screen.getByLabelText('Search'), { target: { value } }))
const shown = () => document.querySelector('output').textContent

const server = setupServer()
let errors
beforeAll(() => server.listen({ onUnhandledRequest: 'error' }))
beforeEach(() => {
  errors = vi.spyOn(console, 'error')
})
afterEach(() => {
  vi.useRealTimers()
  cleanup()
  expect([errors.mock.calls, globalThis.IS_REACT_ACT_ENVIRONMENT]).toEqual([[], true])
  errors.mockRestore()
})
afterAll(() => server.close())

const URL_ = 'https://api.example.test/search'
const routes = () => ({
  search: http.get(URL_, ({ request }) =>
    HttpResponse.json(new URL(request.url).searchParams.get('q')),
  ),
})
const clients = {
  fetch: (q) => fetch(`${URL_}?q=${q}`).then((response) => response.json()),
  axios: async (q) => (await axios.get(`${URL_}?q=${q}`)).data,
  XMLHttpRequest: (q) =>
    new Promise((resolve, reject) => {
      const xhr = new XMLHttpRequest()
      xhr.open('GET', `${URL_}?q=${q}`)
      xhr.onload = () => resolve(JSON.parse(xhr.responseText))
      xhr.onerror = reject
      xhr.send()
    }),
}

function Search({ load = clients.fetch, fixed, debounceMs }) {
  const [query, setQuery] = useState('')
  const [result, setResult] = useState('')
  useEffect(() => {
    if (!query) return undefined
    let stale = false
    const show = (text) => stale || setResult(text)
    const send = () => load(query).then(show, () => show('failed'))
    const timer = debounceMs ? setTimeout(send, debounceMs) : void send()
    return () => {
      clearTimeout(timer)
      stale = fixed
    }
  }, [query, load, fixed, debounceMs])
  return [
    createElement('input', {
      key: 'query',
      'aria-label': 'Search',
      value: query,
      onChange: (event) => setQuery(event.target.value),
    }),
    createElement('output', { key: 'result' }, result),
  ]
}

const explore = (test, options) =>
  exploreNetwork({
    routes,
    install: (handlers) => server.resetHandlers(...handlers),
    cleanup,
    test,
    timeoutMs: 30_000,
    ...options,
  })

const typing = (props, between) => async (network) => {
  render(createElement(Search, props))
  type('a')
  between?.()
  type('ab')
  await network.deliverAll()
  expect(shown()).toBe('ab')
}

describe.each(Object.entries(clients))('with %s, and no act warning,', (_, load) => {
  test('a response can be held and failed', async () => {
    const network = controlNetwork(routes())
    server.resetHandlers(...network.handlers)
    render(createElement(Search, { load }))
    const slow = network.holdNextResponse('search')
    type('a')
    await slow.reached
    type('ab')
    await network.settled()
    expect(shown()).toBe('ab')
    await slow.fail(faults.drop())
    expect(shown()).toBe('failed')
    expect(network.requests().map(({ outcome }) => outcome)).toEqual(['dropped', 'answered'])
  })

  test('the race is found, and its fix passes', async () => {
    await expect(explore(typing({ load }))).rejects.toThrow('q=ab` came before the response')
    expect(await explore(typing({ load, fixed: true }))).toEqual({ runs: 6, exhaustive: true })
  })
})

test('with no cleanup, a race cannot hide behind the first run’s page', async () => {
  function Results() {
    const [text, setText] = useState('')
    useEffect(() => {
      for (const q of ['a', 'ab']) void clients.fetch(q).then(setText)
    }, [])
    return createElement('output', null, text)
  }
  async function test(network) {
    render(createElement(Results))
    await network.deliverAll()
    expect(shown()).toBe('ab')
  }
  await expect(explore(test, { cleanup: undefined })).rejects.toThrow('a `cleanup` that unmounts')
})

test('a test may unmount for itself, before it renders', async () => {
  render(null)
  const test = (network) => {
    cleanup()
    return typing({ fixed: true })(network)
  }
  expect(await explore(test, { cleanup: undefined })).toEqual({ runs: 6, exhaustive: true })
})

test('a debounced search is waited for on real timers', async () => {
  expect(await explore(typing({ debounceMs: 300 }))).toEqual({ runs: 1, exhaustive: true })
})

test('a race behind a debounce is found on fake timers', async () => {
  vi.useFakeTimers()
  const test = typing({ debounceMs: 300 }, () => vi.advanceTimersByTime(300))
  await expect(explore(test, { advanceTimers: vi.advanceTimersByTime })).rejects.toThrow(
    'q=ab` came before the response',
  )
})

test('a slow transition, and the request that its effect sends, are waited for', async () => {
  function Slow() {
    // Longer than React's time slice, so that the render takes one task for each of these.
    for (const end = performance.now() + 6; performance.now() < end;);
    return null
  }
  function Details() {
    const [text, setText] = useState('')
    useEffect(() => void clients.fetch('details').then(setText), [])
    return createElement('output', null, text)
  }
  function Page() {
    const [loaded, setLoaded] = useState(false)
    const [, startTransition] = useTransition()
    const load = () => clients.fetch('page').then(() => startTransition(() => setLoaded(true)))
    const rows = Array.from({ length: 50 }, () => createElement(Slow))
    return loaded
      ? createElement('div', null, ...rows, createElement(Details))
      : createElement('input', { 'aria-label': 'Search', onChange: load })
  }
  await explore(
    async (network) => {
      render(createElement(Page))
      type('a')
      await network.deliverAll()
      expect(shown()).toBe('details')
    },
    { maxRuns: 1 },
  )
})
