import { createTaskApi, type SocketMessage, type TaskApi } from '../board'
import type { Network } from '../mocks'

/** What a scenario can see and do between the store and the API client. */
export interface ApiSpy {
  /** Makes the next call to this method of the API client throw, as a bug in it would. */
  breakNext: (method: 'list' | 'update', error: Error) => void
  /** How many calls of `listen` have not been released. */
  listeners: () => number
  /** Gives them a message, as if from the socket. */
  emit: (message: SocketMessage) => void
}

export function createSpyApi({ url, socketUrl }: Network): ApiSpy & { api: TaskApi } {
  const client = createTaskApi({ baseUrl: url, eventsUrl: `${socketUrl}/events` })
  const listeners = new Set<{ onMessage: (message: SocketMessage) => void }>()
  const bugs = new Map<string, Error>()

  function throwBug(method: string): void {
    const bug = bugs.get(method)
    bugs.delete(method)
    if (bug) throw bug
  }

  return {
    breakNext: (method, error) => void bugs.set(method, error),
    listeners: () => listeners.size,
    emit: (message) => [...listeners].forEach(({ onMessage }) => onMessage(message)),
    api: {
      ...client,
      list(...args) {
        throwBug('list')
        return client.list(...args)
      },
      update(...args) {
        throwBug('update')
        return client.update(...args)
      },
      listen(owner, onMessage) {
        const listener = { onMessage }
        listeners.add(listener)
        const close = client.listen?.(owner, onMessage)
        return () => {
          listeners.delete(listener)
          close?.()
        }
      },
    },
  }
}
