import { contextReducerStore } from '../../../src/stores/context-reducer'
import { reduxSagaStore } from '../../../src/stores/redux-saga'
import { reduxThunkStore } from '../../../src/stores/redux-thunk'
import { zustandStore } from '../../../src/stores/zustand'

/** Every store that is fit to ship. The tests that run on all of them read this list. */
export const STORES = [contextReducerStore, reduxThunkStore, reduxSagaStore, zustandStore]
