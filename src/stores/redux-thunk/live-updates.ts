import { backOffMs, wasConnectionStable } from '../../lib/back-off'
import { refresh } from './queries'
import type { Thunk } from './state'

/** Opens the current account's socket, in place of any other. */
export const connect =
  (failures = 0): Thunk =>
  (dispatch, getState, extra) => {
    extra.disconnect?.()
    let openedAt: number | undefined
    extra.disconnect = extra.api.listen?.(getState().account, (message) => {
      dispatch({ type: 'socket/heard', message })
      if (message.type === 'open') {
        openedAt = Date.now()
        // Anything may have happened while nobody listened, before the first opening too.
        dispatch(refresh())
      }
      if (message.type === 'closed') {
        const attempt = wasConnectionStable(openedAt) ? 0 : failures
        const timer = setTimeout(() => dispatch(connect(attempt + 1)), backOffMs(attempt))
        extra.disconnect = () => clearTimeout(timer)
      }
    })
  }
