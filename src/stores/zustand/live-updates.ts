import type { SocketMessage, StoreOptions } from '../../board'
import { backOffMs, wasConnectionStable } from '../../lib/back-off'
import { withSocketFailure } from '../shared/failures'
import { applyDeleted, applySaved } from '../shared/rows'
import { setRowSources, type BoardStore } from './state'

/** Keeps one socket open for the store's current account. Returns a cleanup function. */
export function startLiveUpdates(
  store: BoardStore,
  { api }: StoreOptions,
  refresh: () => void,
): () => void {
  let attempt = 0
  let openedAt: number | undefined
  let timer: ReturnType<typeof setTimeout> | undefined
  let close: (() => void) | undefined

  function disconnect(): void {
    clearTimeout(timer)
    close?.()
  }

  function connect(): void {
    disconnect()
    openedAt = undefined
    close = api.listen?.(store.getState().account, onMessage)
  }

  function onMessage(message: SocketMessage): void {
    switch (message.type) {
      case 'open':
        openedAt = Date.now()
        store.setState({ reconnecting: false }, false, 'socket/opened')
        // Refetch, because updates may have been missed before the socket opened.
        refresh()
        break
      case 'closed':
        store.setState({ reconnecting: true }, false, 'socket/closed')
        if (wasConnectionStable(openedAt)) attempt = 0
        timer = setTimeout(connect, backOffMs(attempt++))
        break
      case 'saved':
        setRowSources(store, 'socket/saved', ({ serverUpdates, latestRequestId }) => ({
          serverUpdates: applySaved(serverUpdates, message.task, latestRequestId),
        }))
        break
      case 'deleted':
        setRowSources(store, 'socket/deleted', ({ serverUpdates, latestRequestId }) => ({
          serverUpdates: applyDeleted(serverUpdates, message.id, latestRequestId),
        }))
        break
      case 'error': {
        const failures = withSocketFailure(store.getState().failures, message.message)
        store.setState({ failures }, false, 'socket/failed')
      }
    }
  }

  connect()
  const unsubscribe = store.subscribe((state, previous) => {
    if (state.account !== previous.account) connect()
  })
  // #region clean-up
  return () => {
    unsubscribe()
    disconnect()
  }
  // #endregion
}
