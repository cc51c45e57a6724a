import type { SocketMessage } from '../../board'
import { backOffMs, wasConnectionStable } from '../../lib/back-off'
import { boardApi, getOptions } from './api'
import { boardSlice } from './state'

const { heardSaved, heardDeleted, socketFailed } = boardSlice.actions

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
          close = api.listen?.(account, hear)
        }

        function hear(message: SocketMessage): void {
          switch (message.type) {
            case 'open':
              openedAt = Date.now()
              updateCachedData(() => ({ reconnecting: false }))
              // Anything may have happened while nobody listened, before the first opening too.
              dispatch(boardApi.util.invalidateTags(['List']))
              break
            case 'closed':
              updateCachedData(() => ({ reconnecting: true }))
              if (wasConnectionStable(openedAt)) attempt = 0
              timer = setTimeout(connect, backOffMs(attempt++))
              break
            case 'saved':
              dispatch(heardSaved(message.task))
              break
            case 'deleted':
              dispatch(heardDeleted(message.id))
              break
            case 'error':
              dispatch(socketFailed(message.message))
          }
        }

        // If the entry goes first, this rejects, and RTK Query ends the handler quietly.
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
