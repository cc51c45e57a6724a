// @vitest-environment jsdom
// @vitest-environment-options { "url": "https://catalog.example.test" }
import { fireEvent, screen, within } from '@testing-library/dom'
import { setupServer } from 'msw/node'
import { act, createElement as h, StrictMode, Suspense } from 'react'
import { createRoot } from 'react-dom/client'
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest'
import { textbookStore } from '#bench/stores/textbook/store'
import { createShopBackend } from '#stories/composition/context-and-reducer/backend'
import { StaleCopyPitfall } from '#stories/composition/context-and-reducer/pitfalls/stale-copy'
import { createWorkshopBackend } from '#stories/composition/render-props/form/backend'
import * as booking from '#stories/composition/render-props/form/pitfalls/double-submit'
import { createDirectoryBackend } from '#stories/effects/data-fetching/backend'
import { NoRejection } from '#stories/effects/data-fetching/pitfalls/no-rejection'
import * as weather from '#stories/effects/data-fetching/pitfalls/object-dependency'
import { Race } from '#stories/effects/data-fetching/pitfalls/race'
import { createFeedBackend } from '#stories/effects/infinite-scroll/backend'
import { Offset } from '#stories/effects/infinite-scroll/pitfalls/offset'
import { StaleClosure } from '#stories/effects/infinite-scroll/pitfalls/stale-closure'
import { createExportBackend } from '#stories/effects/polling/backend'
import { Side as Polling } from '#stories/effects/polling/pitfalls/interval'
import { createWeatherBackend } from '#stories/effects/weather/backend'
import { createCommentBackend } from '#stories/rendering/optimistic-actions/backend'
import * as comments from '#stories/rendering/optimistic-actions/pitfalls/form-reset'
import { createMusicBackend } from '#stories/rendering/suspense/backend'
import { createMusic, MusicContext } from '#stories/rendering/suspense/music'
import * as bio from '#stories/rendering/suspense/pitfalls/promise-in-render'
import * as artist from '#stories/rendering/suspense/pitfalls/waterfall'
import { exploreNetwork, faults } from '.'
import { createTaskApi, TaskBoard } from '../board'
import { createTaskBackend } from '../mocks/task-backend'
import { ACCOUNTS, DENTIST, INVOICE, SEEDS } from '../scenarios/fixtures'
import { describeRow, readRows } from '../scenarios/page'
import { zustandStore } from '../stores/zustand'

// Each case says what the user does and what must hold. None says in which order requests go.

const url = location.origin
const server = setupServer()
let root

globalThis.IS_REACT_ACT_ENVIRONMENT = true
beforeAll(() => server.listen({ onUnhandledRequest: 'error' }))
beforeEach(
  () =>
    void vi.useFakeTimers({
      toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'],
    }),
)
afterEach(() => vi.useRealTimers())
afterAll(() => server.close())

async function render(element) {
  root = createRoot(document.body.appendChild(document.createElement('div')))
  await act(async () => root.render(h(StrictMode, null, element)))
}
const fire = (event, element, init) => act(async () => fireEvent[event](element, init))
const press = (name, scope = screen) => fire('click', scope.getByText(name, { selector: 'button' }))
const fill = (label, value) => fire('change', screen.getByLabelText(label), { target: { value } })
const sideOf = (broken) => screen.getByLabelText(broken ? 'Broken' : 'Fixed')

function explore({ createBackend, options, run }, broken) {
  let backend
  return exploreNetwork({
    routes: () => (backend = createBackend()).routes,
    install: (handlers) => server.resetHandlers(...handlers),
    test: (network) => run({ network, backend, broken }),
    cleanup() {
      act(() => root.unmount())
      document.body.replaceChildren()
    },
    advanceTimers: vi.advanceTimersByTime,
    timeoutMs: 30_000,
    ...options,
  })
}

const IN_ANY_ORDER = 'no request failed or was overtaken'
const WITH_A_500 = { faults: [faults.status(500, 'Try later')] }

const renderMusic = (element) =>
  render(h(MusicContext, { value: createMusic(url) }, h(Suspense, null, element)))

const PITFALLS = {
  'an old response overwrites a newer one': {
    createBackend: createDirectoryBackend,
    finds: /`GET \/people\/jonas`.* came before the response to `GET \/people\/amara`/,
    async run({ network, broken }) {
      // The demo would hold the first response itself. Here its holds do nothing.
      const holdNextResponse = () => ({ release: () => undefined })
      await render(h(Race, { network: { url, settled: network.settled, holdNextResponse } }))
      await network.deliverInOrder()
      await press('Open Amara, then Jonas')
      while (!sideOf(broken).textContent.includes('/people/jonas')) await network.settled()
      await network.deliverAll()
      expect(sideOf(broken).textContent).toContain('Jonas Lindqvist')
    },
  },
  'a 500 does not reach the catch': {
    createBackend: createWeatherBackend,
    options: WITH_A_500,
    finds: 'failed with HTTP 500',
    async run({ network, broken }) {
      await render(h(NoRejection, { url: `${url}/weather/lisbon` }))
      await press('Load the weather')
      await network.deliverAll()
      expect(sideOf(broken).textContent).toMatch(/\d °C in Lisbon|Try later/)
    },
  },
  'the form is cleared after an error': {
    createBackend: createCommentBackend,
    options: WITH_A_500,
    finds: 'failed with HTTP 500',
    async run({ network, backend, broken }) {
      await render(h(broken ? comments.BrokenForm : comments.FixedForm, { apiUrl: url }))
      await fill('Comment', 'Good crust')
      await press('Post')
      await network.deliverAll()
      expect([...backend.texts(), screen.getByLabelText('Comment').value]).toContain('Good crust')
    },
  },
  'an effect fetches in an infinite loop': {
    createBackend: createWeatherBackend,
    options: { maxRequests: weather.MAX_RESPONSES / 2 },
    finds: 'The client never stops',
    async run({ network, broken }) {
      await render(h(broken ? weather.BrokenWeather : weather.FixedWeather, { apiUrl: url }))
      await network.deliverAll()
      expect(document.body.textContent).toBe('Responses: 1')
    },
  },
  'requests pile up': {
    createBackend: createExportBackend,
    options: { maxRequests: 20 },
    finds: 'The client never stops',
    async run({ network, broken }) {
      await render(h(Polling, { broken, network: { url, log: network.log } }))
      await network.deliverAll()
      expect(document.body.textContent).toContain('100%')
    },
  },
  'one update overwrites another': {
    createBackend: createShopBackend,
    finds: IN_ANY_ORDER,
    async run({ network, broken }) {
      await render(h(StaleCopyPitfall, { apiUrl: url }))
      await press('Save both', within(sideOf(broken)))
      await network.deliverAll()
      expect(sideOf(broken).textContent).not.toContain('Nothing saved')
    },
  },
  'a double click submits twice': {
    createBackend: createWorkshopBackend,
    finds: IN_ANY_ORDER,
    async run({ network, broken }) {
      const form = broken ? booking.BrokenForm : booking.FixedForm
      await render(h(booking.BookingCounter, { apiUrl: url, form }))
      const button = screen.getByText('Book a place')
      for (let click = 0; click < 2; click++) await fire('click', button)
      await network.deliverAll()
      expect(document.body.textContent).toContain('Places booked: 1')
    },
  },
  'the next page repeats rows': {
    createBackend: createFeedBackend,
    finds: IN_ANY_ORDER,
    async run({ network, backend, broken }) {
      await render(h(Offset, { apiUrl: url, publish: backend.publish }))
      await press('Post two, then load more')
      await network.deliverAll()
      expect(sideOf(broken).textContent).toContain('4544434241403938')
    },
  },
  'the first page loads again and again': {
    createBackend: createFeedBackend,
    finds: IN_ANY_ORDER,
    async run({ network, broken }) {
      await render(h(StaleClosure, { apiUrl: url }))
      await press('Reach the end')
      await network.deliverInOrder()
      await press('Reach the end')
      await network.deliverAll()
      expect(sideOf(broken).textContent).toContain('454443424140')
    },
  },
  'requests wait for one another': {
    createBackend: createMusicBackend,
    finds: IN_ANY_ORDER,
    async run({ network, broken }) {
      await renderMusic(h(broken ? artist.BrokenArtist : artist.FixedArtist))
      await network.settled()
      const sentAtOnce = network.requests().length
      await network.deliverAll()
      expect(sentAtOnce).toBe(3)
    },
  },
  'the fallback never goes away': {
    createBackend: createMusicBackend,
    finds: IN_ANY_ORDER,
    async run({ network, broken }) {
      const loadBio = bio.createLimitedLoader({ url })
      await renderMusic(broken ? h(bio.BrokenBio, { loadBio }) : h(bio.FixedBio))
      await network.deliverAll()
      expect(network.requests()).toHaveLength(1)
    },
  },
}

const toggle = (title) => fire('click', screen.getByLabelText(title))

/** Once all is quiet, the board must show what the server has. */
const onBoard = (finds, actAsUser, options) => ({
  createBackend: () => createTaskBackend(SEEDS),
  options,
  finds,
  async run({ network, backend, broken }) {
    const store = broken ? textbookStore : zustandStore
    const api = createTaskApi({ baseUrl: url })
    await render(h(TaskBoard, { store, api, accounts: ACCOUNTS, pageSize: 5 }))
    await network.deliverInOrder()
    await actAsUser()
    await network.deliverAll()
    const [account, q] = ['Account', 'Search tasks'].map((it) => screen.getByLabelText(it).value)
    const lists = network.requests('list').filter(({ path }) => path.includes(`owner=${account}`))
    const hasLoaded = lists.some(({ status }) => status === 200)
    const expected = hasLoaded ? backend.tasks(account, q).slice(0, 5) : []
    expect(readRows(document.body).map(describeRow)).toEqual(expected.map(describeRow))
  },
})

const TEXTBOOK = {
  'a row is toggled twice': onBoard(/reached the server before|came before/, async () => {
    await toggle(INVOICE)
    await toggle(INVOICE)
  }),
  'a row is toggled during a refresh': onBoard('came before', async () => {
    await fire('click', screen.getByLabelText('Refresh'))
    await toggle(INVOICE)
  }),
  'the search changes while a page loads': onBoard('came before', async () => {
    await press('Load more')
    await fill('Search tasks', 'invoice')
  }),
  'two rows are toggled, and a save may fail': onBoard(
    /PATCH.* failed with HTTP 500/,
    async () => {
      await toggle(INVOICE)
      await toggle(DENTIST)
    },
    WITH_A_500,
  ),
  'the account changes during a save that may fail': onBoard(
    /PATCH.* failed with HTTP 500/,
    async () => {
      await toggle(INVOICE)
      await fill('Account', 'lin')
    },
    WITH_A_500,
  ),
  'the response to a save may be lost': onBoard('was lost', () => toggle(INVOICE), {
    responseFaults: [faults.drop()],
  }),
}

describe.each([
  ['the pitfall', PITFALLS],
  ['the textbook store, and Zustand', TEXTBOOK],
])('%s:', (_, cases) => {
  test.for(Object.entries(cases))('%s', async ([, subject], { annotate }) => {
    const start = performance.now()
    // React has things to say about some of the broken versions, such as duplicate keys.
    const errors = vi.spyOn(console, 'error').mockImplementation(() => undefined)
    const error = await explore(subject, true).catch((thrown) => thrown)
    errors.mockRestore()
    const found = performance.now()
    expect(error.message).toMatch(subject.finds)
    const { runs, exhaustive } = await explore(subject, false)
    expect(exhaustive).toBe(true)
    await annotate(
      `Found at run ${error.runs ?? 1}, in ${Math.round(found - start)} ms. ` +
        `The fix passed ${runs} orders in ${Math.round(performance.now() - found)} ms.`,
    )
  })
})
