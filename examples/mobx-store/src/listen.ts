import { reaction } from 'mobx'
import type { SocketMessage, TaskApi } from 'react-pattern-catalog/board'
import type { Model } from './model'

const STABLE_MS = 5000

/** Keeps a socket open for the model's account. Returns a cleanup function. */
export function listen(model: Model, api: TaskApi, onOpen: () => void): () => void {
  let failures = 0
  let openedAt = Infinity
  let disconnect: (() => void) | undefined

  function connect(): void {
    disconnect?.()
    openedAt = Infinity
    disconnect = api.listen?.(model.account, onMessage)
  }

  function onMessage(message: SocketMessage): void {
    if (message.type === 'saved') model.applySaved(message.task)
    if (message.type === 'deleted') model.applyDeleted(message.id)
    if (message.type === 'error') {
      const others = model.allFailures.filter(({ id }) => id !== 'socket')
      model.set({ allFailures: [...others, { id: 'socket', message: message.message }] })
    }
    if (message.type === 'open') {
      openedAt = Date.now()
      model.set({ reconnecting: false })
      onOpen()
    }
    if (message.type === 'closed') {
      if (Date.now() - openedAt >= STABLE_MS) failures = 0
      model.set({ reconnecting: true })
      const timer = setTimeout(connect, Math.min(1000 * 2 ** failures++, 30_000))
      disconnect = () => clearTimeout(timer)
    }
  }

  const stopReacting = reaction(() => model.account, connect, { fireImmediately: true })
  return () => {
    stopReacting()
    disconnect?.()
  }
}
