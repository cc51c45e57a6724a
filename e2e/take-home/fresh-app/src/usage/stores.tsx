import { Suspense, type ReactNode } from 'react'
import { createTaskApi, TaskBoard } from 'react-pattern-catalog/board'
import { contextReducerStore } from 'react-pattern-catalog/stores/context-reducer'
import { jotaiStore } from 'react-pattern-catalog/stores/jotai'
import { reduxSagaStore } from 'react-pattern-catalog/stores/redux-saga'
import { reduxThunkStore } from 'react-pattern-catalog/stores/redux-thunk'
import { reduxToolkitStore } from 'react-pattern-catalog/stores/redux-toolkit'
import { rtkQueryStore } from 'react-pattern-catalog/stores/rtk-query'
import { tanstackQueryStore } from 'react-pattern-catalog/stores/tanstack-query'
import { zustandStore } from 'react-pattern-catalog/stores/zustand'
import 'react-pattern-catalog/styles.css'

const api = createTaskApi({ baseUrl: '/api' })
const STORES = [
  contextReducerStore,
  jotaiStore,
  reduxSagaStore,
  reduxThunkStore,
  reduxToolkitStore,
  rtkQueryStore,
  tanstackQueryStore,
  zustandStore,
]

export default function App(): ReactNode {
  return STORES.map((store) => (
    <Suspense key={store.id}>
      <TaskBoard store={store} api={api} accounts={['ada']} />
    </Suspense>
  ))
}
