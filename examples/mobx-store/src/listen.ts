import { reaction } from 'mobx'
import type { SocketMessage, TaskApi } from 'react-pattern-catalog/board'
import type { Model } from './model'

const STABLE_MS = 5000

/** Keeps a socket open for the model's account. Returns what stops it. */
export function listen(model: Model, api: TaskApi, onOpen: () => void): () => void {
  let failures = 0
  let openedAt = Infinity
  let hangUp: (() => void) | undefined

  function connect(): void {
    hangUp?.()
    openedAt = Infinity
    hangUp = api.listen?.(model.account, onMessage)
  }

  function onMessage(message: SocketMessage): void {
    if (message.type === 'saved') model.hear(message.task)
    if (message.type === 'deleted') model.bury(message.id)
    if (message.type === 'error') {
      const others = model.complaints.filter(({ id }) => id !== 'socket')
      model.set({ complaints: [...others, { id: 'socket', message: message.message }] })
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
      hangUp = () => clearTimeout(timer)
    }
  }

  const stopReacting = reaction(() => model.account, connect, { fireImmediately: true })
  return () => {
    stopReacting()
    hangUp?.()
  }
}
