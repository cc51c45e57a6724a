import { backOffMs } from '../shared/back-off'
import { refresh } from './reading'
import type { Thunk } from './state'

// #region live
/** Opens the current account's socket, in place of any other. */
export const connect =
  (failures = 0): Thunk =>
  (dispatch, getState, extra) => {
    extra.disconnect?.()
    let attempt = failures
    extra.disconnect = extra.api.listen?.(getState().account, (message) => {
      dispatch({ type: 'socket/heard', message })
      if (message.type === 'open') {
        attempt = 0
        // Anything may have happened while nobody listened, before the first opening too.
        dispatch(refresh())
      }
      if (message.type === 'closed') {
        const timer = setTimeout(() => dispatch(connect(attempt + 1)), backOffMs(attempt))
        extra.disconnect = () => clearTimeout(timer)
      }
    })
  }
// #endregion
