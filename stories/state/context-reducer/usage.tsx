import type { ReactNode } from 'react'
import { createTaskApi, TaskBoard } from 'react-pattern-catalog/board'
import { contextReducerStore } from 'react-pattern-catalog/stores/context-reducer'
import 'react-pattern-catalog/styles.css'

const api = createTaskApi({ baseUrl: '/api' })

export default function App(): ReactNode {
  return <TaskBoard store={contextReducerStore} api={api} accounts={['ada', 'lin']} />
}
