import { Suspense, type ReactNode } from 'react'
import { createTaskApi, TaskBoard } from 'react-pattern-catalog/board'
import { reduxToolkitStore } from 'react-pattern-catalog/stores/redux-toolkit'

// Add `eventsUrl` for live updates over a WebSocket.
const api = createTaskApi({ baseUrl: '/api' })

export default function App(): ReactNode {
  // Redux calls Math.random, which Next.js's Cache Components allow only inside Suspense.
  return (
    <Suspense fallback={<p>Loading…</p>}>
      <TaskBoard store={reduxToolkitStore} api={api} accounts={['ada', 'lin']} />
    </Suspense>
  )
}
