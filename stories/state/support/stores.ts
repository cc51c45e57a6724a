import { contextReducerStore } from '../../../src/stores/context-reducer'
import { jotaiStore } from '../../../src/stores/jotai'
import { reduxSagaStore } from '../../../src/stores/redux-saga'
import { reduxThunkStore } from '../../../src/stores/redux-thunk'
import { reduxToolkitStore } from '../../../src/stores/redux-toolkit'
import { rtkQueryStore } from '../../../src/stores/rtk-query'
import { tanstackQueryStore } from '../../../src/stores/tanstack-query'
import { zustandStore } from '../../../src/stores/zustand'

/** Every store that is fit to ship. The tests that run on all of them read this list. */
export const STORES = [
  contextReducerStore,
  reduxThunkStore,
  reduxSagaStore,
  zustandStore,
  reduxToolkitStore,
  rtkQueryStore,
  tanstackQueryStore,
  jotaiStore,
]
