import type { SocketMessage } from '../../board'
import { backOffMs, wasConnectionStable } from '../../lib/back-off'
import { batchByFrame } from '../../lib/batch-by-frame'
import type { TaskUpdate } from '../shared/changes'
import type { LiveUpdatesSlice, SliceCreator } from './state'

export const createLiveUpdatesSlice: SliceCreator<LiveUpdatesSlice> = (set, get, { api }) => {
  // Each `set` runs every row's selector, so a frame's updates share one.
  const batch = batchByFrame<TaskUpdate>((updates) => get().applyUpdates(updates))
  let attempt = 0
  let openedAt: number | undefined
  let timer: ReturnType<typeof setTimeout> | undefined
  let close: (() => void) | undefined

  function disconnect(): void {
    clearTimeout(timer)
    close?.()
    timer = close = openedAt = undefined
    batch.flush()
  }

  function listen(): void {
    disconnect()
    close = api.listen?.(get().account, onMessage)
  }

  function onMessage(message: SocketMessage): void {
    if (message.type === 'saved' || message.type === 'deleted') {
      batch.add(message)
      return
    }
    batch.flush()
    if (message.type === 'open') {
      openedAt = Date.now()
      // Updates may have been missed before the socket opened.
      set({ socket: 'open', isStale: true }, false, 'socket/opened')
      get().refresh()
    } else if (message.type === 'closed') {
      set({ socket: 'reconnecting' }, false, 'socket/closed')
      if (timer === undefined && wasConnectionStable(openedAt)) attempt = 0
      timer ??= setTimeout(listen, backOffMs(attempt++))
    } else {
      // A fixed id, so that many bad messages show as one error.
      const others = get().failures.filter(({ id }) => id !== 'socket')
      const failures = [...others, { id: 'socket', message: message.message }]
      set({ failures }, false, 'socket/failed')
    }
  }

  return {
    socket: 'connecting',
    connect() {
      set({ socket: 'connecting' }, false, 'socket/connecting')
      listen()
    },
    disconnect,
  }
}
