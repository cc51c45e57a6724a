import type { ReactNode } from 'react'
import { createTaskApi, TaskBoard } from 'react-pattern-catalog/board'
import { jotaiStore } from 'react-pattern-catalog/stores/jotai'

// Add `eventsUrl` for live updates.
const api = createTaskApi({ baseUrl: '/api' })

export default function App(): ReactNode {
  return <TaskBoard store={jotaiStore} api={api} accounts={['ada', 'lin']} />
}
