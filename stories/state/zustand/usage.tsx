import type { ReactNode } from 'react'
import { createTaskApi, TaskBoard } from 'react-pattern-catalog/board'
import { zustandStore } from 'react-pattern-catalog/stores/zustand'

// Add `eventsUrl` for live updates over a WebSocket.
const api = createTaskApi({ baseUrl: '/api' })

export default function App(): ReactNode {
  return <TaskBoard store={zustandStore} api={api} accounts={['ada', 'lin']} />
}
