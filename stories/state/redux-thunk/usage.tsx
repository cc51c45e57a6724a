import type { ReactNode } from 'react'
import { createTaskApi, TaskBoard } from 'react-pattern-catalog/board'
import { reduxThunkStore } from 'react-pattern-catalog/stores/redux-thunk'
import 'react-pattern-catalog/styles.css'

const api = createTaskApi({ baseUrl: '/api' })

export default function App(): ReactNode {
  return <TaskBoard store={reduxThunkStore} api={api} accounts={['ada', 'lin']} />
}
