import * as v from 'valibot'
import { errorMessage } from '../lib/error-message'
import { parseResponse, request, RequestError, requestJson } from '../lib/request'
import type { Patch, Task } from './types'

export interface ListQuery {
  owner: string
  q: string
  limit: number
  /** From the previous page. */
  cursor?: number
}

export interface TaskPage {
  tasks: Task[]
  /** The highest id that the next page may hold. The last page has none. */
  cursor?: number
}

export type SocketMessage =
  | { type: 'open' }
  | { type: 'closed' }
  | { type: 'saved'; task: Task }
  | { type: 'deleted'; id: number }
  | { type: 'error'; message: string }

/** One request per call. Debouncing, queueing, ordering and retrying are the store's work. */
export interface TaskApi {
  list: (query: ListQuery, signal?: AbortSignal) => Promise<TaskPage>
  create: (task: Omit<Task, 'id' | 'version'>) => Promise<Task>
  update: (id: number, patch: Patch) => Promise<Task>
  /** Also resolves if the task was already deleted. */
  remove: (id: number) => Promise<void>
  /** Opens one socket. Returns a function that closes it, after which no message is sent. */
  listen?: (owner: string, onMessage: (message: SocketMessage) => void) => () => void
}

export interface TaskApiOptions {
  /** The URL that `/tasks` is under. */
  baseUrl: string
  /** The WebSocket for live updates. Without it the board has none. */
  eventsUrl?: string
  /** How long a request may take. Ten seconds unless given. */
  timeoutMs?: number
}

const TaskSchema = v.object({
  id: v.number(),
  key: v.string(),
  owner: v.string(),
  title: v.string(),
  done: v.boolean(),
  // A stock json-server has no versions. When all are equal, the last update to arrive wins.
  version: v.optional(v.number(), 0),
})

const FrameSchema = v.variant('type', [
  v.object({ type: v.literal('saved'), task: TaskSchema }),
  v.object({ type: v.literal('deleted'), id: v.number() }),
])

function readFrame(data: unknown): SocketMessage {
  try {
    return parseResponse(String(data), FrameSchema)
  } catch (error) {
    return { type: 'error', message: `A live update was skipped. ${errorMessage(error)}` }
  }
}

function listen(url: string, onMessage: (message: SocketMessage) => void): () => void {
  const listening = new AbortController()
  const { signal } = listening
  try {
    const socket = new WebSocket(url)
    socket.addEventListener('open', () => onMessage({ type: 'open' }), { signal })
    socket.addEventListener('close', () => onMessage({ type: 'closed' }), { signal })
    socket.addEventListener('message', ({ data }) => onMessage(readFrame(data)), { signal })
    signal.addEventListener('abort', () => socket.close())
  } catch (error) {
    // A malformed URL, or ws: from an https: page. Trying again would not help.
    const message = `Live updates could not start. ${errorMessage(error)}`
    queueMicrotask(() => {
      if (!signal.aborted) onMessage({ type: 'error', message })
    })
  }
  return () => listening.abort()
}

export function createTaskApi({ baseUrl, eventsUrl, timeoutMs }: TaskApiOptions): TaskApi {
  const tasksUrl = `${baseUrl.replace(/\/+$/, '')}/tasks`

  const api: TaskApi = {
    async list({ owner, q, limit, cursor }, signal) {
      const params = new URLSearchParams({ owner })
      if (q) params.set('q', q)
      if (cursor !== undefined) params.set('id_lte', String(cursor))
      const url = `${tasksUrl}?${params}&_sort=id&_order=desc&_limit=${limit}`

      const { text, headers } = await request(url, { signal, timeoutMs })
      const tasks = parseResponse(text, v.array(TaskSchema))
      const total = headers.get('X-Total-Count') ?? ''
      if (!/^\d+$/.test(total)) {
        throw new RequestError('bad-reply', 'The server sent no readable X-Total-Count header.')
      }
      const last = tasks.at(-1)
      return last && Number(total) > tasks.length ? { tasks, cursor: last.id - 1 } : { tasks }
    },
    create: (body) => requestJson(tasksUrl, TaskSchema, { method: 'POST', body, timeoutMs }),
    update: (id, body) =>
      requestJson(`${tasksUrl}/${id}`, TaskSchema, { method: 'PATCH', body, timeoutMs }),
    async remove(id) {
      try {
        const { text } = await request(`${tasksUrl}/${id}`, { method: 'DELETE', timeoutMs })
        // A 200 with a web page came from a proxy, and says nothing about the task.
        if (text.trim().startsWith('<')) parseResponse(text, v.unknown())
      } catch (error) {
        if (!(error instanceof RequestError && error.status === 404)) throw error
      }
    },
  }
  if (!eventsUrl) return api

  const prefix = eventsUrl + (eventsUrl.includes('?') ? '&' : '?')
  return {
    ...api,
    listen: (owner, onMessage) => listen(`${prefix}${new URLSearchParams({ owner })}`, onMessage),
  }
}
