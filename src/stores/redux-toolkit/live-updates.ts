import { isAnyOf, type UnknownAction, type UnsubscribeListener } from '@reduxjs/toolkit'
import type { SocketMessage } from '../../board'
import { backOffMs, wasConnectionStable } from '../../lib/back-off'
import {
  boardMounted,
  socketClosed,
  socketFailed,
  socketOpened,
  taskDeleted,
  taskSaved,
} from './actions'
import { accountSelected } from './slices'
import type { StartListening } from './state'

function toAction(message: SocketMessage): UnknownAction {
  switch (message.type) {
    case 'open':
      return socketOpened()
    case 'closed':
      return socketClosed()
    case 'saved':
      return taskSaved(message.task)
    case 'deleted':
      return taskDeleted(message.id)
    case 'error':
      return socketFailed(message.message)
  }
}

/** Keeps one socket open for the store's current account. */
export const listenToSocket = (startListening: StartListening): UnsubscribeListener =>
  startListening({
    matcher: isAnyOf(boardMounted, accountSelected),
    async effect(_, { cancelActiveListeners, condition, delay, dispatch, extra, getState }) {
      cancelActiveListeners()
      let attempt = 0
      while (extra.api.listen) {
        let openedAt: number | undefined
        const close = extra.api.listen(getState().list.account, (message) => {
          if (message.type === 'open') openedAt = Date.now()
          dispatch(toAction(message))
        })
        try {
          await condition(socketClosed.match)
        } finally {
          // Cancelling makes `condition` and `delay` throw, which is the way out of the loop.
          close()
        }
        if (wasConnectionStable(openedAt)) attempt = 0
        await delay(backOffMs(attempt++))
      }
    },
  })
