import { contextReducerStore } from 'react-pattern-catalog/stores/context-reducer'
import { jotaiStore } from 'react-pattern-catalog/stores/jotai'
import { reduxSagaStore } from 'react-pattern-catalog/stores/redux-saga'
import { reduxThunkStore } from 'react-pattern-catalog/stores/redux-thunk'
import { reduxToolkitStore } from 'react-pattern-catalog/stores/redux-toolkit'
import { rtkQueryStore } from 'react-pattern-catalog/stores/rtk-query'
import { tanstackQueryStore } from 'react-pattern-catalog/stores/tanstack-query'
import { zustandStore } from 'react-pattern-catalog/stores/zustand'

/** Every store that is fit to ship. The tests, the comparison and the benchmark read this list. */
export const STORES_BY_NAME = {
  'React Context': contextReducerStore,
  'Redux Thunk': reduxThunkStore,
  'Redux Saga': reduxSagaStore,
  Zustand: zustandStore,
  'Redux Toolkit': reduxToolkitStore,
  'RTK Query': rtkQueryStore,
  'TanStack Query': tanstackQueryStore,
  Jotai: jotaiStore,
}

export const STORES = Object.values(STORES_BY_NAME)
