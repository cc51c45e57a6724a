import { isAnyOf, type UnsubscribeListener } from '@reduxjs/toolkit'
import { backOffMs, wasConnectionStable } from '../../lib/back-off'
import { batchByFrame } from '../../lib/batch-by-frame'
import type { TaskUpdate } from '../shared/changes'
import { accountSelected, boardMounted, reconnectDue } from './actions'
import { socketFailed } from './changes-slice'
import { socketClosed, socketOpened } from './list-slice'
import type { StartListening } from './state'
import { tasksPruned, updatesReceived } from './tasks-slice'

/** Runs once for each socket, until the next one is due or the account changes. */
export function listenToSocket(startListening: StartListening): UnsubscribeListener {
  let attempt = 0
  return startListening({
    matcher: isAnyOf(boardMounted, accountSelected, reconnectDue),
    async effect(_, { cancelActiveListeners, take, delay, dispatch, extra, getState, signal }) {
      cancelActiveListeners()
      // Auto-batching would only delay the render: Immer would still copy the table each time.
      const batch = batchByFrame<TaskUpdate>((updates) => dispatch(updatesReceived(updates)))
      let openedAt: number | undefined
      // First, because an API may report `closed` before `listen` has returned.
      const closed = take(socketClosed.match)
      const close = extra.api.listen?.(getState().tasks.shown.owner, (message) => {
        if (message.type === 'saved' || message.type === 'deleted') {
          batch.add(message)
          return
        }
        batch.flush()
        if (message.type === 'open') openedAt = Date.now()
        if (message.type === 'error') dispatch(socketFailed(message.message))
        else dispatch(message.type === 'open' ? socketOpened() : socketClosed())
      })
      // A `finally` block would run too late, after the next socket has opened.
      signal.addEventListener('abort', () => {
        close?.()
        batch.flush()
      })
      await closed
      if (wasConnectionStable(openedAt)) attempt = 0
      await delay(backOffMs(attempt++))
      dispatch(reconnectDue())
    },
  })
}

const MAX_HIDDEN = 1000

/** Keeps what we remember of tasks that are not on show from growing for ever. */
export const listenForPruning = (startListening: StartListening): UnsubscribeListener =>
  startListening({
    predicate(_, state) {
      const { list, tasks, changes } = state
      // A response that is still to come may need any of it.
      if (list.read.status === 'loading' || changes.pending.length > 0) return false
      const hidden = tasks.ids.length - tasks.keys.length
      return hidden + Object.keys(tasks.deletedIds).length > MAX_HIDDEN
    },
    effect(_, { dispatch, getState }) {
      const { ids, entities } = getState().tasks
      const hidden = ids.filter((key) => !entities[key]?.inList)
      dispatch(tasksPruned(hidden.slice(0, -MAX_HIDDEN / 2)))
    },
  })
