import { atom } from 'jotai'
import type { SocketMessage } from '../../board'
import { backOffMs, wasConnectionStable } from '../../lib/back-off'
import { withSocketFailure } from '../shared/failures'
import { refreshAtom } from './queries'
import {
  accountAtom,
  failuresAtom,
  applyDeletedAtom,
  applySavedAtom,
  optionsAtom,
  reconnectingAtom,
} from './state'

const onMessageAtom = atom(null, (_get, set, message: SocketMessage) => {
  switch (message.type) {
    case 'open':
      set(reconnectingAtom, false)
      // Refetch, because updates may have been missed before the socket opened.
      set(refreshAtom)
      break
    case 'closed':
      set(reconnectingAtom, true)
      break
    case 'saved':
      set(applySavedAtom, message.task)
      break
    case 'deleted':
      set(applyDeletedAtom, message.id)
      break
    case 'error':
      set(failuresAtom, (failures) => withSocketFailure(failures, message.message))
  }
})

/** Holds an atom that keeps a socket open for the current account, as long as it is mounted. */
const connectionAtom = atom((get) => {
  const { api } = get(optionsAtom)
  const account = get(accountAtom)

  const socketAtom = atom(null, (_get, set, message: SocketMessage) => set(onMessageAtom, message))
  socketAtom.onMount = (onMessage) => {
    let attempt = 0
    let timer: ReturnType<typeof setTimeout> | undefined
    let close: (() => void) | undefined

    function connect(): void {
      close?.()
      let openedAt: number | undefined
      close = api.listen?.(account, (message) => {
        if (message.type === 'open') openedAt = Date.now()
        if (message.type === 'closed') {
          if (wasConnectionStable(openedAt)) attempt = 0
          timer = setTimeout(connect, backOffMs(attempt++))
        }
        onMessage(message)
      })
    }

    connect()
    // #region clean-up
    return () => {
      clearTimeout(timer)
      close?.()
    }
    // #endregion
  }
  return socketAtom
})

/** Changing account creates a new socket atom, so Jotai unmounts the old one and mounts the new. */
export const liveUpdatesAtom = atom((get) => get(get(connectionAtom)))
