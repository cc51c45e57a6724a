import type { SocketMessage, StoreOptions } from '../../board'
import { backOffMs, wasConnectionStable } from '../../lib/back-off'
import { withSocketFailure } from '../shared/failures'
import { applyDeleted, applySaved } from '../shared/rows'
import { setLayers, type BoardStore } from './state'

/** Keeps one socket open for whichever account the store holds. Returns what stops it. */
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
    close = api.listen?.(store.getState().account, hear)
  }

  function hear(message: SocketMessage): void {
    switch (message.type) {
      case 'open':
        openedAt = Date.now()
        store.setState({ reconnecting: false }, false, 'socket/opened')
        // Anything may have happened while nobody listened, before the first opening too.
        refresh()
        break
      case 'closed':
        store.setState({ reconnecting: true }, false, 'socket/closed')
        if (wasConnectionStable(openedAt)) attempt = 0
        timer = setTimeout(connect, backOffMs(attempt++))
        break
      case 'saved':
        setLayers(store, 'socket/saved', ({ news, reads }) => ({
          news: applySaved(news, message.task, reads),
        }))
        break
      case 'deleted':
        setLayers(store, 'socket/deleted', ({ news, reads }) => ({
          news: applyDeleted(news, message.id, reads),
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
