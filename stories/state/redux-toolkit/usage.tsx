import type { ReactNode } from 'react'
import { createTaskApi, TaskBoard } from 'react-pattern-catalog/board'
import { reduxToolkitStore } from 'react-pattern-catalog/stores/redux-toolkit'

// Add `eventsUrl` for live updates over a WebSocket.
const api = createTaskApi({ baseUrl: '/api' })

export default function App(): ReactNode {
  return <TaskBoard store={reduxToolkitStore} api={api} accounts={['ada', 'lin']} />
}
