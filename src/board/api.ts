import * as v from 'valibot'
import {
  ACCEPT_JSON,
  parseResponse,
  request,
  RequestError,
  type HttpOptions,
  type RequestOptions,
  type TextResponse,
} from '../lib/request'
import type { Heartbeat } from '../lib/socket-connection'
import { listen, type SocketMessage } from './socket'
import { TaskSchema } from './task-schema'
import type { Patch, Task } from './types'

export type { SocketMessage }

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

export interface TaskApiOptions extends HttpOptions {
  /** The URL that `/tasks` is under. */
  baseUrl: string
  /** The WebSocket for live updates. Without it the board has none. */
  eventsUrl?: string
  /** Notices a socket that has died without closing. Off by default. */
  heartbeat?: Heartbeat
}

/** Adds a path and a query to a URL that may already have a query or a hash. */
function extendUrl(url: string, path: string, params?: Record<string, string>): string {
  const [, base = '', ownQuery] = /^([^?#]*)\??([^#]*)/.exec(url) ?? []
  const query = [ownQuery, String(new URLSearchParams(params))].filter(Boolean).join('&')
  return (path ? base.replace(/\/+$/, '') + path : base) + (query && `?${query}`)
}

function readPage({ text, headers }: TextResponse, cursor = Infinity): TaskPage {
  const rows = parseResponse(text, v.array(TaskSchema))
  const total = headers.get('X-Total-Count') ?? ''
  if (!/^\d+$/.test(total)) {
    throw new RequestError('bad-reply', 'The server sent no readable X-Total-Count header.')
  }
  if (rows.some(({ id }) => id > cursor)) {
    throw new RequestError('bad-reply', 'The server ignored id_lte, and sent an earlier page.')
  }
  const tasks = [...new Map(rows.map((task) => [task.id, task])).values()]
  const last = rows.at(-1)
  if (!last || Number(total) <= rows.length) return { tasks }
  // The next page would repeat some tasks and miss others.
  if (rows.some(({ id }) => id < last.id)) {
    throw new RequestError('bad-reply', 'The server did not sort the tasks by id, highest first.')
  }
  return { tasks, cursor: last.id - 1 }
}

export function createTaskApi({ baseUrl, eventsUrl, heartbeat, ...http }: TaskApiOptions): TaskApi {
  const send = (
    path: string,
    init: RequestOptions,
    params?: Record<string, string>,
  ): Promise<TextResponse> =>
    request(extendUrl(baseUrl, path, params), { ...http, ...init }, ACCEPT_JSON)

  const save = async (path: string, init: RequestOptions): Promise<Task> =>
    parseResponse((await send(path, init)).text, TaskSchema)

  const api: TaskApi = {
    async list({ owner, q, limit, cursor }, signal) {
      const params = {
        owner,
        ...(q && { q }),
        ...(cursor !== undefined && { id_lte: String(cursor) }),
        _sort: 'id',
        _order: 'desc',
        _limit: String(limit),
      }
      return readPage(await send('/tasks', { signal }, params), cursor)
    },
    create: (body) => save('/tasks', { method: 'POST', body }),
    update: (id, body) => save(`/tasks/${id}`, { method: 'PATCH', body }),
    async remove(id) {
      try {
        const { text } = await send(`/tasks/${id}`, { method: 'DELETE' })
        // A 200 with a web page came from a proxy, and says nothing about the task.
        if (text.trim().startsWith('<')) parseResponse(text, v.unknown())
      } catch (error) {
        const isGone =
          error instanceof RequestError && (error.status === 404 || error.status === 410)
        if (!isGone) throw error
      }
    },
  }
  if (!eventsUrl) return api
  return {
    ...api,
    listen: (owner, onMessage) =>
      listen(
        extendUrl(eventsUrl, '', { owner }),
        { heartbeat, timeoutMs: http.timeoutMs },
        onMessage,
      ),
  }
}
