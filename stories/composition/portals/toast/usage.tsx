import type { ReactNode } from 'react'
import { ToastProvider, useToast } from 'react-pattern-catalog/patterns/toast'
import 'react-pattern-catalog/styles.css'

function ArchiveButton(): ReactNode {
  const toast = useToast()

  async function archive(): Promise<void> {
    try {
      const response = await fetch('/api/messages/42/archive', { method: 'POST' })
      if (!response.ok) throw new Error(`HTTP ${response.status}`)
      toast.show({ tone: 'success', message: 'Message archived.' })
    } catch (error) {
      toast.show({
        tone: 'danger',
        message: `The message was not archived. ${String(error)}`,
        action: { label: 'Retry', onClick: () => void archive() },
      })
    }
  }

  return <button onClick={() => void archive()}>Archive</button>
}

export default function App(): ReactNode {
  return (
    <ToastProvider>
      <ArchiveButton />
    </ToastProvider>
  )
}
