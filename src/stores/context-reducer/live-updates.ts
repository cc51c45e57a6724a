import { useEffect, type Dispatch } from 'react'
import type { StoreOptions } from '../../board'
import { backOffMs, wasConnectionStable } from '../../lib/back-off'
import type { BoardAction } from '../shared/reducer'
import { openSocket } from '../shared/socket'

/** Keeps one socket open for the account. */
export function useLiveUpdates(
  account: string,
  dispatch: Dispatch<BoardAction>,
  { api }: StoreOptions,
): void {
  useEffect(() => {
    let attempt = 0
    let timer: ReturnType<typeof setTimeout> | undefined
    let close: (() => void) | undefined

    function connect(): void {
      let openedAt: number | undefined
      close = openSocket(api, account, (event) => {
        dispatch(event)
        if (event.type === 'socket/opened') {
          openedAt = Date.now()
          // Refetch, because updates may have been missed before the socket opened.
          dispatch({ type: 'list/refreshRequested' })
        }
        if (event.type === 'socket/closed') {
          if (wasConnectionStable(openedAt)) attempt = 0
          timer = setTimeout(connect, backOffMs(attempt++))
        }
      })
    }

    connect()
    // #region clean-up
    return () => {
      clearTimeout(timer)
      close?.()
    }
    // #endregion
  }, [account, api, dispatch])
}
