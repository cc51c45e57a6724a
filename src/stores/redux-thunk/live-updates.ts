import { backOffMs, wasConnectionStable } from '../../lib/back-off'
import { refresh } from './queries'
import type { Thunk } from './state'

/** Opens the current account's socket, and closes any previous one. */
export const connect =
  (failures = 0): Thunk =>
  (dispatch, getState, extra) => {
    extra.disconnect?.()
    let openedAt: number | undefined
    extra.disconnect = extra.api.listen?.(getState().account, (message) => {
      dispatch({ type: 'socket/messageReceived', message })
      if (message.type === 'open') {
        openedAt = Date.now()
        // Refetch, because updates may have been missed before the socket opened.
        dispatch(refresh())
      }
      if (message.type === 'closed') {
        const attempt = wasConnectionStable(openedAt) ? 0 : failures
        const timer = setTimeout(() => dispatch(connect(attempt + 1)), backOffMs(attempt))
        extra.disconnect = () => clearTimeout(timer)
      }
    })
  }
