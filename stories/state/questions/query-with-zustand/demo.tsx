import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { useState, type ReactNode } from 'react'
import { createTaskApi } from 'react-pattern-catalog/board'
import { Card } from '#stories/support/demo/layout'
import styles from './demo.module.css'
import { OwnerSelect, TaskList } from './team-tasks'

export function TeamTasksDemo({ baseUrl }: { baseUrl: string }): ReactNode {
  const [client] = useState(() => new QueryClient())
  return (
    <QueryClientProvider client={client}>
      <Card className={styles.demo}>
        <OwnerSelect />
        <TaskList api={createTaskApi({ baseUrl })} />
      </Card>
    </QueryClientProvider>
  )
}
