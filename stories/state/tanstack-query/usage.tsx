import type { ReactNode } from 'react'
import { createTaskApi, TaskBoard } from 'react-pattern-catalog/board'
import { tanstackQueryStore } from 'react-pattern-catalog/stores/tanstack-query'

const api = createTaskApi({ baseUrl: '/api' })

export default function App(): ReactNode {
  return <TaskBoard store={tanstackQueryStore} api={api} accounts={['ada', 'lin']} />
}
