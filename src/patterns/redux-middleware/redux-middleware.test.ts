import { configureStore, createAsyncThunk } from '@reduxjs/toolkit'
import { createApi } from '@reduxjs/toolkit/query'
import { applyMiddleware, legacy_createStore as createStore } from 'redux'
import { thunk } from 'redux-thunk'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { createCrashReporter, createLogger, isReportFailed } from '.'
import { withoutSecrets } from './without-secrets'

function counter(state = 0, action) {
  if (action.type === 'crash') throw new Error('The reducer broke.')
  return action.type === 'add' ? state + 1 : state
}

afterEach(() => {
  vi.unstubAllGlobals()
  vi.restoreAllMocks()
})

describe('the logger', () => {
  test('writes the state on each side of an action, even one that throws', () => {
    const write = vi.fn()
    const store = createStore(counter, applyMiddleware(createLogger({ write })))
    store.dispatch({ type: 'add' })
    expect(() => store.dispatch({ type: 'crash' })).toThrow('The reducer broke.')
    expect(write.mock.calls.flat()).toEqual([
      { action: { type: 'add' }, before: 0, after: 1, threw: false },
      { action: { type: 'crash' }, before: 1, after: 1, threw: true },
    ])
  })

  test('passes on thunks and filtered actions without logging them', () => {
    const log = vi.spyOn(console, 'log').mockImplementation(() => {})
    const logger = createLogger({ filter: ({ type }) => type !== 'add' })
    const store = createStore(counter, applyMiddleware(logger, thunk))
    expect(store.dispatch(() => 'result')).toBe('result')
    store.dispatch({ type: 'add' })
    store.dispatch({ type: 'other' })
    expect(log.mock.calls).toEqual([['other', { action: { type: 'other' }, before: 1, after: 1 }]])
  })
})

describe('the crash reporter', () => {
  function setUp({ reducer = counter, status = 201, limit } = {}) {
    const reports = []
    vi.stubGlobal('fetch', async (_url, { body }) => {
      reports.push(JSON.parse(body))
      return new Response(null, { status })
    })
    const reporter = createCrashReporter({ url: '/crashes', secrets: [], limit })
    return { reports, store: createStore(reducer, applyMiddleware(reporter, thunk)) }
  }

  test('reports a nested crash once, with the action that caused it', () => {
    const { reports, store } = setUp()
    expect(() => store.dispatch((dispatch) => dispatch({ type: 'crash' }))).toThrow('broke')
    expect(reports).toMatchObject([{ message: 'The reducer broke.', action: { type: 'crash' } }])
  })

  test('reports the plain object that `unwrap` throws by its message, and once', async () => {
    const { reports, store } = setUp()
    const job = createAsyncThunk('job', () => Promise.reject(new Error('The real cause.')))
    const inner = async (dispatch) => dispatch(job()).unwrap()
    await expect(store.dispatch(async (dispatch) => dispatch(inner))).rejects.toBeDefined()
    expect(reports).toMatchObject([{ message: 'The real cause.', stack: expect.any(String) }])
  })

  test('does not spend its limit on aborts', async () => {
    const { reports, store } = setUp({ limit: 1 })
    const aborted = () => Promise.reject(AbortSignal.abort().reason)
    await expect(store.dispatch(aborted)).rejects.toThrow('aborted')
    expect(() => store.dispatch({ type: 'crash' })).toThrow('broke')
    expect(reports).toMatchObject([{ message: 'The reducer broke.' }])
  })

  test('finds secrets in cache keys, messages and header pairs', async () => {
    const { reports } = setUp()
    const api = createApi({
      baseQuery: () => ({ data: 'card' }),
      endpoints: (build) => ({ card: build.query({ query: () => '' }) }),
    })
    const reporter = createCrashReporter({ url: '/crashes', secrets: ['token', 'authorization'] })
    const store = configureStore({
      reducer: { api: api.reducer },
      middleware: (defaults) => defaults().prepend(reporter).concat(api.middleware),
    })
    const headers = [['Authorization', 'SECRET']]
    await store.dispatch(api.endpoints.card.initiate({ token: 'SECRET", }', zone: 4 }))
    const action = JSON.stringify({ token: { parts: ['SECRET', 'SECRET'] }, fare: 280 })
    const crash = () => {
      throw new Error(`A mutation while handling ${action}`)
    }
    expect(() => store.dispatch(crash)).toThrow('mutation')
    store.dispatch(api.util.resetApiState())

    expect(JSON.stringify([reports, withoutSecrets({ headers }, ['authorization'])])).not.toContain(
      'SECRET',
    )
    expect(reports[0].message).toBe('A mutation while handling {"token":"[secret]","fare":280}')
    expect(Object.keys(reports[0].state.api.queries)).toEqual([
      'card({"token":"[secret]","zone":4})',
    ])
  })

  test('reports an async thunk, and leaves the caller its promise', async () => {
    const { reports, store } = setUp()
    const promise = Promise.reject(new Error('The thunk broke.'))
    expect(store.dispatch(() => promise)).toBe(promise)
    await expect(promise).rejects.toThrow('The thunk broke.')
    expect(reports).toMatchObject([{ message: 'The thunk broke.', action: '[function]' }])
  })

  test('does not report a crash that its own failure causes', async () => {
    const failures = []
    function reducer(state, action) {
      if (!isReportFailed(action)) return counter(state, action)
      failures.push(action.payload)
      throw new Error('It broke again.')
    }
    const { reports, store } = setUp({ reducer, status: 503 })
    expect(() => store.dispatch({ type: 'crash' })).toThrow('broke')
    await expect.poll(() => failures).toEqual(['The server answered with HTTP 503.'])
    expect(reports).toHaveLength(1)
  })

  test('sends its headers and credentials', () => {
    const fetch = vi.fn(async () => new Response())
    vi.stubGlobal('fetch', fetch)
    const http = { credentials: 'include', headers: { 'X-Key': 'k' } }
    const reporter = createCrashReporter({ url: '/crashes', secrets: [], ...http })
    const store = createStore(counter, applyMiddleware(reporter))
    expect(() => store.dispatch({ type: 'crash' })).toThrow('broke')
    const [, { credentials, headers }] = fetch.mock.lastCall
    expect([credentials, headers.get('X-Key')]).toEqual(['include', 'k'])
  })

  test('stops at its limit', () => {
    const { reports, store } = setUp({ limit: 2 })
    for (let i = 0; i < 5; i++) expect(() => store.dispatch({ type: 'crash' })).toThrow('broke')
    expect(reports).toHaveLength(2)
  })
})

describe('withoutSecrets', () => {
  test('leaves out named fields in objects, arrays, maps and sets, in any case', () => {
    const state = {
      cards: [{ PIN: '4821', holder: 'Ada' }],
      headers: new Map([['Token', 'abc']]),
      devices: new Set([{ token: 'def', name: 'Phone' }]),
    }
    expect(withoutSecrets(state, ['pin', 'token'])).toEqual({
      cards: [{ holder: 'Ada' }],
      headers: {},
      devices: [{ name: 'Phone' }],
    })
    expect(state.cards[0].PIN).toBe('4821')
  })

  test('masks any number of secrets in one string', () => {
    const text = (token) => JSON.stringify(Array(20_000).fill({ token, zone: 4 }))
    expect(withoutSecrets(text('SECRET'), ['token']) === text('[secret]')).toBe(true)
  })

  test.each([
    ['cut short', '{"token":"one, SECRET'],
    ['stringified twice', JSON.stringify({ body: JSON.stringify({ token: 'SECRET' }) })],
  ])('masks a secret in JSON that was %s', (_, text) => {
    expect(withoutSecrets(text, ['token'])).not.toContain('SECRET')
  })

  test('cuts a cycle, keeps what is only shared, and writes a bigint', () => {
    const shared = { id: 7n }
    const state = { first: shared, second: shared }
    state.self = state
    expect(withoutSecrets(state, [])).toEqual({
      first: { id: '7' },
      second: { id: '7' },
      self: '[circular]',
    })
  })
})
