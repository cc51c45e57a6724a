import { useEffect, useState } from 'react'
import type { Failure, SocketMessage, TaskApi } from '../../board'
import { backOffMs, wasConnectionStable } from '../../lib/back-off'
import { batchByFrame } from '../../lib/batch-by-frame'
import type { TaskUpdate } from '../shared/changes'
import type { TaskCache } from './task-cache'

/** Keeps one socket open for the account. Returns whether it is reconnecting. */
export function useLiveUpdates(
  cache: TaskCache,
  api: TaskApi,
  account: string,
  report: (failure: Failure) => void,
): boolean {
  const [reconnecting, setReconnecting] = useState(false)

  useEffect(() => {
    let attempt = 0
    let openedAt: number | undefined
    let timer: ReturnType<typeof setTimeout> | undefined
    let close: (() => void) | undefined
    const updates = batchByFrame((batch: TaskUpdate[]) =>
      cache.updateLists(batch.flatMap((each) => (each.type === 'saved' ? each.task.key : []))),
    )

    function connect(): void {
      close?.()
      openedAt = timer = undefined
      close = api.listen?.(account, onMessage)
    }

    function onMessage(message: SocketMessage): void {
      switch (message.type) {
        case 'open':
          openedAt = Date.now()
          cache.isSocketOpen = true
          setReconnecting(false)
          cache.resync()
          break
        case 'closed':
          updates.flush()
          cache.isSocketOpen = false
          setReconnecting(true)
          if (timer === undefined && wasConnectionStable(openedAt)) attempt = 0
          timer ??= setTimeout(connect, backOffMs(attempt++))
          break
        case 'saved':
          cache.seen.addSaved(message.task)
          updates.add(message)
          break
        case 'deleted':
          cache.seen.markDeleted(message.id)
          updates.add(message)
          break
        case 'error':
          // One id for all, so that many bad messages show as one.
          report({ id: 'socket', message: message.message })
      }
    }

    connect()
    // #region clean-up
    return () => {
      clearTimeout(timer)
      close?.()
      updates.flush()
      cache.isSocketOpen = false
      setReconnecting(false)
    }
    // #endregion
  }, [cache, api, account, report])

  return reconnecting
}
