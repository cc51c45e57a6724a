import type { SocketMessage } from '../../board'
import { backOffMs, wasConnectionStable } from '../../lib/back-off'
import { boardApi, getOptions } from './api'
import { boardSlice } from './state'

const { taskSaved, taskDeleted, socketFailed } = boardSlice.actions

const liveApi = boardApi.injectEndpoints({
  endpoints: (build) => ({
    /** One socket for an account, for as long as anything subscribes to this entry. */
    connection: build.query<{ reconnecting: boolean }, string>({
      queryFn: () => ({ data: { reconnecting: false } }),

      async onCacheEntryAdded(account, entry) {
        const { dispatch, updateCachedData, cacheDataLoaded, cacheEntryRemoved } = entry
        const { api } = dispatch(getOptions)
        let attempt = 0
        let openedAt: number | undefined
        let timer: ReturnType<typeof setTimeout> | undefined
        let close: (() => void) | undefined

        function connect(): void {
          close?.()
          openedAt = undefined
          close = api.listen?.(account, onMessage)
        }

        function onMessage(message: SocketMessage): void {
          switch (message.type) {
            case 'open':
              openedAt = Date.now()
              updateCachedData(() => ({ reconnecting: false }))
              // Refetch, because updates may have been missed before the socket opened.
              dispatch(boardApi.util.invalidateTags(['List']))
              break
            case 'closed':
              updateCachedData(() => ({ reconnecting: true }))
              if (wasConnectionStable(openedAt)) attempt = 0
              timer = setTimeout(connect, backOffMs(attempt++))
              break
            case 'saved':
              dispatch(taskSaved(message.task))
              break
            case 'deleted':
              dispatch(taskDeleted(message.id))
              break
            case 'error':
              dispatch(socketFailed(message.message))
          }
        }

        // If the entry is removed first, this rejects, and RTK Query ends the handler silently.
        await cacheDataLoaded
        connect()
        // #region clean-up
        await cacheEntryRemoved
        clearTimeout(timer)
        close?.()
        // #endregion
      },
    }),
  }),
})

export const { connection } = liveApi.endpoints
