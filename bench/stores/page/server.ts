import type { Patch, SocketMessage, Task, TaskApi } from 'react-pattern-catalog/board'

/** An in-memory server. It responds only when told to, so its time is not measured. */
export interface Server {
  api: TaskApi
  /** Newest first. */
  tasks: () => Task[]
  /** How many queries and mutations were sent. */
  sent: { queries: number; mutations: number }
  sockets: () => number
  /** Works out the responses to the waiting requests. Calling the results delivers them. */
  answer: () => (() => void)[]
  /** Toggles a task as another user would. Returns a function that sends the socket message. */
  toggle: (id: number) => () => void
  /** The same for the deletion of a task that the board never loaded. */
  deleteUnseen: () => () => void
  openSockets: () => void
}

export function createServer(count: number): Server {
  const byId = new Map<number, Task>()
  const listeners = new Set<(message: SocketMessage) => void>()
  const waiting: (() => () => void)[] = []
  const sent = { queries: 0, mutations: 0 }
  let lastId = 0

  function add(fields: Omit<Task, 'id' | 'version'>): Task {
    const task = { ...fields, id: ++lastId, version: 1 }
    byId.set(task.id, task)
    return task
  }
  for (let n = 1; n <= count; n++) {
    add({ key: `task-${n}`, owner: 'ada', title: `Send invoice ${n}`, done: n % 3 === 0 })
  }

  function update(id: number, patch: Patch): Task {
    const old = byId.get(id)
    if (!old) throw new Error(`There is no task ${id}.`)
    const task = { ...old, ...patch, version: old.version + 1 }
    byId.set(id, task)
    return task
  }

  function queue<T>(kind: keyof typeof sent, response: () => T, signal?: AbortSignal): Promise<T> {
    sent[kind]++
    return new Promise((resolve, reject) => {
      signal?.addEventListener('abort', () => reject(new DOMException('Aborted', 'AbortError')))
      waiting.push(() => {
        // New objects each time, as parsing a real response would make.
        const value = structuredClone(response())
        return () => resolve(value)
      })
    })
  }

  const tasks = (): Task[] => [...byId.values()].reverse()
  const emit = (message: SocketMessage): void =>
    listeners.forEach((onMessage) => onMessage(message))

  const api: TaskApi = {
    list: ({ owner, q, limit, cursor = Infinity }, signal) =>
      queue(
        'queries',
        () => {
          const all = tasks().filter(
            (t) => t.owner === owner && t.id <= cursor && t.title.includes(q),
          )
          return { tasks: all.slice(0, limit), cursor: all[limit]?.id }
        },
        signal,
      ),
    create: (fields) => queue('mutations', () => add(fields)),
    update: (id, patch) => queue('mutations', () => update(id, patch)),
    remove: (id) => queue('mutations', () => void byId.delete(id)),
    listen(_owner, onMessage) {
      listeners.add(onMessage)
      return () => listeners.delete(onMessage)
    },
  }

  return {
    api,
    tasks,
    sent,
    sockets: () => listeners.size,
    answer: () => waiting.splice(0).map((work) => work()),
    toggle(id) {
      const task = update(id, { done: !byId.get(id)?.done })
      return () => emit({ type: 'saved', task })
    },
    deleteUnseen() {
      const id = ++lastId
      return () => emit({ type: 'deleted', id })
    },
    openSockets: () => emit({ type: 'open' }),
  }
}
