import type * as Toolkit from '@reduxjs/toolkit'
import type * as Query from '@reduxjs/toolkit/query/react'
import type { Action, Reducer, Store, StoreEnhancer } from 'redux'
import type { ThunkMiddleware } from 'redux-thunk'
import type { Observer, Wrap } from './observer'
import { logChanges } from './trace'

/** Logs at the reducer, so it sees each action once, whichever middleware dispatched it. */
function withActionLog<State, A extends Action, Preloaded>(
  reducer: Reducer<State, A, Preloaded>,
  { log }: Observer,
): Reducer<State, A, Preloaded> {
  log('store', 'created')
  return (state, action) => {
    if (!action.type.startsWith('@@')) log('action', action.type)
    const next = reducer(state, action)
    // RTK Query's whole cache is one value, so its changes would say nothing.
    if (!action.type.startsWith('api/')) logChanges(log, next, state)
    return next
  }
}

interface Redux {
  legacy_createStore: (reducer: Reducer, enhancer: StoreEnhancer) => Store
}

export const wrapRedux: Wrap<Redux> = (real, observer) => ({
  legacy_createStore: (reducer, enhancer) =>
    real.legacy_createStore(withActionLog(reducer, observer), enhancer),
})

export const wrapThunk: Wrap<{ thunk: ThunkMiddleware }> = (real, { log }) => ({
  thunk: (api) => (next) => {
    const handle = real.thunk(api)(next)
    return (action) => {
      if (typeof action === 'function') log('effect', 'thunk starts')
      return handle(action)
    }
  },
})

interface Listener {
  actionCreator: { type: string }
  effect: (action: Action, api: { signal: AbortSignal }) => unknown
}

interface ReduxToolkit {
  configureStore: (options: Toolkit.ConfigureStoreOptions<object>) => Store
  createListenerMiddleware: () => { startListening: (listener: Listener) => unknown }
}

export const wrapToolkit: Wrap<ReduxToolkit> = (real, observer) => ({
  configureStore(options) {
    const enhancer: StoreEnhancer = (next) => (reducer, state) =>
      next(withActionLog(reducer, observer), state)
    const store = real.configureStore({
      ...options,
      enhancers: (getDefault) => getDefault().concat(enhancer),
    })
    // This stops RTK Query's timers, and means nothing to any other store.
    observer.onClose(() => store.dispatch({ type: 'api/resetApiState' }))
    return store
  },
  createListenerMiddleware() {
    const listeners = real.createListenerMiddleware()
    return {
      ...listeners,
      startListening: ({ actionCreator, effect }) =>
        listeners.startListening({
          actionCreator,
          effect(action, api) {
            observer.log('effect', `listener for ${action.type}`)
            api.signal.addEventListener('abort', () => {
              if (api.signal.reason === 'listener-cancelled')
                observer.log('effect', 'listener cancelled')
            })
            return effect(action, api)
          },
        }),
    }
  },
})

/** The library calls `fetch` itself, so the file's own `fetch` would not see its requests. */
export const wrapRtkQuery: Wrap<Pick<typeof Query, 'fetchBaseQuery'>> = (real, observer) => ({
  fetchBaseQuery: (options) =>
    real.fetchBaseQuery({
      ...options,
      baseUrl: options?.baseUrl?.replace('/api', observer.apiUrl),
      fetchFn: (input, init) => observer.send(new Request(input, init)),
    }),
})
