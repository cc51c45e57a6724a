import { backOffMs, wasConnectionStable } from '../../lib/back-off'
import { openSocket } from '../shared/socket'
import { refresh } from './queries'
import type { Thunk } from './state'

/** Opens the current account's socket, and closes any previous one. */
export const connectSocket =
  (failures = 0): Thunk =>
  (dispatch, getState, extra) => {
    extra.disconnect?.()
    let openedAt: number | undefined
    extra.disconnect = openSocket(extra.api, getState().account, (event) => {
      dispatch(event)
      if (event.type === 'socket/opened') {
        openedAt = Date.now()
        // Refetch, because updates may have been missed before the socket opened.
        dispatch(refresh())
      }
      if (event.type === 'socket/closed') {
        const attempt = wasConnectionStable(openedAt) ? 0 : failures
        const timer = setTimeout(() => dispatch(connectSocket(attempt + 1)), backOffMs(attempt))
        extra.disconnect = () => clearTimeout(timer)
      }
    })
  }
