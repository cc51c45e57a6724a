import type { SocketMessage } from '../../board'
import { backOffMs, wasConnectionStable } from '../../lib/back-off'
import { batchByFrame } from '../../lib/batch-by-frame'
import { boardApi, getExtra } from './api'
import { toUpdate, type Update } from './history'
import { updateLists } from './queries'
import { boardSlice } from './state'

const { failureReported } = boardSlice.actions

const liveApi = boardApi.injectEndpoints({
  endpoints: (build) => ({
    /** One socket for an account, whichever of its searches is on show. */
    connection: build.query<{ reconnecting: boolean }, string>({
      queryFn: () => ({ data: { reconnecting: false } }),
      // An unused entry would stay for a minute, and its socket with it.
      keepUnusedDataFor: 0,

      async onCacheEntryAdded(owner, lifecycle) {
        const { dispatch, updateCachedData, cacheDataLoaded, cacheEntryRemoved } = lifecycle
        const { api, history } = dispatch(getExtra)
        const batch = batchByFrame<Update>((updates) => {
          dispatch(updateLists(updates.filter((update) => history.record(update))))
        })
        let attempt = 0
        let openedAt: number | undefined
        let retry: ReturnType<typeof setTimeout> | undefined
        let close: (() => void) | undefined

        function connect(): void {
          close?.()
          openedAt = retry = undefined
          close = api.listen?.(owner, onMessage)
        }

        function setOpen(isOpen: boolean): void {
          batch.flush()
          history.isSocketOpen = isOpen
          updateCachedData(() => ({ reconnecting: !isOpen }))
        }

        function onMessage(message: SocketMessage): void {
          switch (message.type) {
            case 'open':
              setOpen(true)
              openedAt = Date.now()
              // Updates may have been missed before the socket opened.
              history.isStale = true
              dispatch(boardApi.util.invalidateTags([{ type: 'List', id: owner }]))
              break
            case 'closed':
              setOpen(false)
              if (retry !== undefined) break
              if (wasConnectionStable(openedAt)) attempt = 0
              retry = setTimeout(connect, backOffMs(attempt++))
              break
            case 'saved':
              batch.add(toUpdate(message.task))
              break
            case 'deleted':
              batch.add({ id: message.id })
              break
            case 'error':
              dispatch(failureReported({ id: 'socket', message: message.message }))
          }
        }

        // If the entry is removed first, this rejects, and RTK Query ends the handler silently.
        await cacheDataLoaded
        connect()
        // #region clean-up
        await cacheEntryRemoved
        clearTimeout(retry)
        close?.()
        batch.flush()
        history.isSocketOpen = false
        // #endregion
      },
    }),
  }),
})

export const { connection } = liveApi.endpoints
