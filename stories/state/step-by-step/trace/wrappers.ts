import { wrapJotai, wrapJotaiUtils } from './jotai'
import type { Observer } from './observer'
import { wrapReact, wrapServer } from './react'
import { wrapRedux, wrapRtkQuery, wrapThunk, wrapToolkit } from './redux'
import { wrapSaga } from './saga'
import { wrapTanstackQuery } from './tanstack-query'
import { wrapZustand } from './zustand'

/** By package. Each covers the calls that the columns make, not the package's whole API. */
export const WRAPPERS: Record<string, (real: never, observer: Observer) => object> = {
  react: wrapReact,
  'react-dom/server': wrapServer,
  redux: wrapRedux,
  'redux-thunk': wrapThunk,
  'redux-saga': wrapSaga,
  '@reduxjs/toolkit': wrapToolkit,
  '@reduxjs/toolkit/query/react': wrapRtkQuery,
  '@tanstack/react-query': wrapTanstackQuery,
  zustand: wrapZustand,
  jotai: wrapJotai,
  'jotai/utils': wrapJotaiUtils,
}
