import type { ReactNode } from 'react'
import { createTaskApi, TaskBoard } from 'react-pattern-catalog/board'
import { reduxSagaStore } from 'react-pattern-catalog/stores/redux-saga'
import 'react-pattern-catalog/styles.css'

const api = createTaskApi({ baseUrl: '/api' })

export default function App(): ReactNode {
  return <TaskBoard store={reduxSagaStore} api={api} accounts={['ada', 'lin']} />
}
