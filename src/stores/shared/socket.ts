import type { TaskApi } from '../../board'
import { batchByFrame } from '../../lib/batch-by-frame'
import type { TaskUpdate } from './changes'

export type SocketEvent =
  | { type: 'socket/opened' }
  | { type: 'socket/closed' }
  | { type: 'socket/updatesReceived'; updates: TaskUpdate[] }
  | { type: 'socket/failed'; message: string }

/**
 * Opens one socket and turns its messages into actions, with one action for all the updates of an
 * animation frame. Nothing follows `socket/closed`, or a call of the returned function.
 */
export function openSocket(
  api: TaskApi,
  account: string,
  emit: (event: SocketEvent) => void,
): () => void {
  let isClosed = false
  const batch = batchByFrame<TaskUpdate>((updates) => {
    if (!isClosed) emit({ type: 'socket/updatesReceived', updates })
  })

  const release = api.listen?.(account, (message) => {
    if (message.type === 'saved' || message.type === 'deleted') {
      batch.add(message)
      return
    }
    // Deferred, because an API may report before `listen` has returned.
    queueMicrotask(() => {
      if (isClosed) return
      batch.flush()
      if (message.type === 'closed') close()
      if (message.type === 'error') emit({ type: 'socket/failed', message: message.message })
      else emit({ type: message.type === 'open' ? 'socket/opened' : 'socket/closed' })
    })
  })

  function close(): void {
    if (!isClosed) release?.()
    isClosed = true
    batch.flush()
  }
  return close
}
