import { contextReducerStore } from '../../src/stores/context-reducer'
import { jotaiStore } from '../../src/stores/jotai'
import { reduxSagaStore } from '../../src/stores/redux-saga'
import { reduxThunkStore } from '../../src/stores/redux-thunk'
import { reduxToolkitStore } from '../../src/stores/redux-toolkit'
import { rtkQueryStore } from '../../src/stores/rtk-query'
import { tanstackQueryStore } from '../../src/stores/tanstack-query'
import { zustandStore } from '../../src/stores/zustand'

/** Every store that is fit to ship. The tests, the comparison and the benchmark read this list. */
export const STORES_BY_NAME = {
  'Context and Reducer': contextReducerStore,
  'Redux Thunk': reduxThunkStore,
  'Redux Saga': reduxSagaStore,
  Zustand: zustandStore,
  'Redux Toolkit': reduxToolkitStore,
  'RTK Query': rtkQueryStore,
  'TanStack Query': tanstackQueryStore,
  Jotai: jotaiStore,
}

export const STORES = Object.values(STORES_BY_NAME)
