import { useQueryClient } from '@tanstack/react-query'
import { useEffect, useState } from 'react'
import type { SocketMessage, StoreOptions } from '../../board'
import { backOffMs, wasConnectionStable } from '../../lib/back-off'
import type { Lists } from './lists'
import { cacheDeleted, cacheSaved } from './state'

/** Keeps one socket open for the account. Returns whether it is reconnecting. */
export function useLiveUpdates(
  account: string,
  lists: Lists,
  report: (message: string) => void,
  { api }: StoreOptions,
): boolean {
  const client = useQueryClient()
  const [reconnecting, setReconnecting] = useState(false)

  useEffect(() => {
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
          setReconnecting(false)
          // Refetch, because updates may have been missed before the socket opened.
          lists.refresh()
          break
        case 'closed':
          setReconnecting(true)
          if (wasConnectionStable(openedAt)) attempt = 0
          timer = setTimeout(connect, backOffMs(attempt++))
          break
        case 'saved':
          cacheSaved(client, message.task)
          break
        case 'deleted':
          cacheDeleted(client, message.id)
          break
        case 'error':
          report(message.message)
      }
    }

    connect()
    // #region clean-up
    return () => {
      clearTimeout(timer)
      close?.()
    }
    // #endregion
  }, [account, api, client, lists, report])

  return reconnecting
}
