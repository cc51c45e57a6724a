import { Suspense, type ReactNode } from 'react'
import { createTaskApi, TaskBoard } from 'react-pattern-catalog/board'
import { rtkQueryStore } from 'react-pattern-catalog/stores/rtk-query'

// Add `eventsUrl` for live updates.
const api = createTaskApi({ baseUrl: '/api' })

export default function App(): ReactNode {
  // Redux calls Math.random, which Next.js's Cache Components allow only inside Suspense.
  return (
    <Suspense fallback={<p>Loading…</p>}>
      <TaskBoard store={rtkQueryStore} api={api} accounts={['ada', 'lin']} />
    </Suspense>
  )
}
