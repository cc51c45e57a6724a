import type { ConcernListing } from '../concerns.ts'
import { contextReducer } from './context-reducer.ts'
import { jotai } from './jotai.ts'
import { reduxSaga } from './redux-saga.ts'
import { reduxThunk } from './redux-thunk.ts'
import { reduxToolkit } from './redux-toolkit.ts'
import { rtkQuery } from './rtk-query.ts'
import { tanstackQuery } from './tanstack-query.ts'
import { textbook } from './textbook.ts'
import { zustand } from './zustand.ts'

export const CONCERN_LISTINGS: Record<string, ConcernListing> = {
  'context-reducer': contextReducer,
  'redux-thunk': reduxThunk,
  'redux-saga': reduxSaga,
  zustand,
  'redux-toolkit': reduxToolkit,
  'rtk-query': rtkQuery,
  'tanstack-query': tanstackQuery,
  jotai,
  textbook,
}
