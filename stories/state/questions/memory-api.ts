import type { Patch, SocketMessage, Task, TaskApi } from 'react-pattern-catalog/board'

interface MemoryApi {
  api: TaskApi
  tasks: Task[]
  /** The saves that wait for a decision, oldest first. */
  saves: { body: object; accept: () => void; fail: (error: Error) => void }[]
  /** Edits a task as another user would. The socket message arrives before this returns. */
  editElsewhere: (id: number, patch: Patch) => void
}

/** Unlike the mock network, it keeps fields that it does not know, and has no delay of its own. */
export function createMemoryApi(initial: Task[]): MemoryApi {
  const tasks = [...initial]
  const saves: MemoryApi['saves'] = []
  const listeners = new Set<(message: SocketMessage) => void>()

  function add(body: Omit<Task, 'id' | 'version'>): Task {
    const task = { ...body, id: tasks.length + 1, version: 1 }
    tasks.unshift(task)
    return task
  }

  function edit(id: number, patch: Patch): Task {
    const before = tasks.find((task) => task.id === id)
    if (!before) throw new Error(`There is no task ${id}.`)
    const task = { ...before, ...patch, version: before.version + 1 }
    tasks[tasks.indexOf(before)] = task
    return task
  }

  const hold = (body: object, apply: () => Task): Promise<Task> =>
    new Promise((resolve, fail) => saves.push({ body, accept: () => resolve(apply()), fail }))

  return {
    tasks,
    saves,
    editElsewhere(id, patch) {
      const task = edit(id, patch)
      for (const listener of listeners) listener({ type: 'saved', task })
    },
    api: {
      list: () => Promise.resolve({ tasks: [...tasks] }),
      create: (body) => hold(body, () => add(body)),
      update: (id, patch) => hold(patch, () => edit(id, patch)),
      remove: () => Promise.reject(new Error('This API does not delete.')),
      listen(_owner, onMessage) {
        listeners.add(onMessage)
        queueMicrotask(() => {
          if (listeners.has(onMessage)) onMessage({ type: 'open' })
        })
        return () => listeners.delete(onMessage)
      },
    },
  }
}
