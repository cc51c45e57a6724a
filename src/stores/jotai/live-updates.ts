import { atom } from 'jotai'
import type { SocketMessage } from '../../board'
import { backOffMs, wasConnectionStable } from '../../lib/back-off'
import { batchByFrame } from '../../lib/batch-by-frame'
import { reportAtom } from './failures'
import { refreshAtom } from './queries'
import { applyDeletedAtom, applySavedAtom } from './server-data'
import { accountAtom, isStaleAtom, optionsAtom, socketStatusAtom } from './state'

const applyMessagesAtom = atom(null, (_get, set, messages: SocketMessage[]) => {
  const saved = messages.flatMap((message) => (message.type === 'saved' ? message.task : []))
  const deleted = messages.flatMap((message) => (message.type === 'deleted' ? message.id : []))
  if (saved.length > 0) set(applySavedAtom, saved)
  if (deleted.length > 0) set(applyDeletedAtom, deleted)

  for (const message of messages) {
    if (message.type === 'error') set(reportAtom, { id: 'socket', message: message.message })
    if (message.type === 'closed') set(socketStatusAtom, 'closed')
    if (message.type === 'open') {
      set(socketStatusAtom, 'open')
      // Updates may have been missed before the socket opened.
      set(isStaleAtom, true)
      set(refreshAtom)
    }
  }
})

/** Holds an atom that keeps a socket open for the current account, as long as it is mounted. */
const connectionAtom = atom((get) => {
  const { api } = get(optionsAtom)
  const account = get(accountAtom)

  const socketAtom = atom(null, (_get, set, batch: SocketMessage[]) =>
    set(applyMessagesAtom, batch),
  )
  socketAtom.onMount = (applyMessages) => {
    const batch = batchByFrame<SocketMessage>(applyMessages)
    let attempt = 0
    let timer: ReturnType<typeof setTimeout> | undefined
    let close: (() => void) | undefined

    function connect(): void {
      close?.()
      timer = undefined
      let openedAt: number | undefined
      close = api.listen?.(account, (message) => {
        batch.add(message)
        if (message.type === 'open' || message.type === 'closed') batch.flush()
        if (message.type === 'open') openedAt = Date.now()
        if (message.type === 'closed' && timer === undefined) {
          if (wasConnectionStable(openedAt)) attempt = 0
          timer = setTimeout(connect, backOffMs(attempt++))
        }
      })
    }

    connect()
    // #region clean-up
    return () => {
      close?.()
      clearTimeout(timer)
      batch.flush()
    }
    // #endregion
  }
  return socketAtom
})

/** Changing account creates a new socket atom, so Jotai unmounts the old one and mounts the new. */
export const liveUpdatesAtom = atom((get) => get(get(connectionAtom)))
