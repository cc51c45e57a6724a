import { action, reaction } from 'mobx'
import type { SocketMessage, TaskApi } from 'react-pattern-catalog/board'
import type { Model } from './model'

const STABLE_MS = 5000

/** Keeps a socket open for the model's account. Returns a cleanup function. */
export function listen(model: Model, api: TaskApi, refresh: () => void): () => void {
  const inbox: SocketMessage[] = []
  let failures = 0
  let openedAt = Infinity
  let retry: ReturnType<typeof setTimeout> | undefined
  let close: (() => void) | undefined

  // One action for a burst of updates, so that the rows are computed once.
  const flush = action(() => {
    for (const message of inbox.splice(0)) {
      if (message.type === 'saved') model.applySaved(message.task)
      if (message.type === 'deleted') model.deleted.add(message.id)
      if (message.type === 'error')
        model.errors.set('socket', { id: 'socket', message: message.message })
    }
    model.prune()
  })

  const onMessage = action((message: SocketMessage) => {
    if (message.type !== 'open' && message.type !== 'closed') {
      if (inbox.push(message) === 1) setTimeout(flush)
      return
    }
    flush()
    model.socket = message.type
    if (message.type === 'open') {
      openedAt = Date.now()
      // Updates may have been missed before the socket opened.
      model.isStale = true
      refresh()
    } else if (retry === undefined) {
      if (Date.now() - openedAt >= STABLE_MS) failures = 0
      retry = setTimeout(connect, Math.min(1000 * 2 ** failures++, 30_000))
    }
  })

  function disconnect(): void {
    close?.()
    clearTimeout(retry)
    flush()
  }

  function connect(): void {
    disconnect()
    retry = undefined
    openedAt = Infinity
    close = api.listen?.(model.account, onMessage)
  }

  const stopReacting = reaction(() => model.account, connect, { fireImmediately: true })
  return () => {
    stopReacting()
    disconnect()
  }
}
