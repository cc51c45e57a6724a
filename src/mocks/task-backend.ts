import { http, HttpResponse, type HttpHandler } from 'msw'
import * as v from 'valibot'
import type { Patch, Task } from '../board'
import { matchesSearch, validateTitle } from '../board/title'
import type { Backend } from './network'

export type TaskSeed = Pick<Task, 'owner' | 'title'> & { done?: boolean }

/** The task API in memory. Its methods act as another user: at once, with a socket message. */
export interface TaskBackend extends Backend<'list' | 'create' | 'update' | 'remove'> {
  /** An account's tasks, newest first. */
  tasks: (owner: string, q?: string) => Task[]
  add: (task: TaskSeed & { key?: string }) => Task
  edit: (id: number, patch: Patch) => Task | undefined
  remove: (id: number) => boolean
}

const Title = v.pipe(
  v.string(),
  v.trim(),
  v.check((title) => !validateTitle(title), 'A title needs 1 to 200 characters'),
)
const NewTask = v.object({ key: v.string(), owner: v.string(), title: Title, done: v.boolean() })
const TaskPatch = v.object({ title: v.exactOptional(Title), done: v.exactOptional(v.boolean()) })

const errorResponse = (status: number, message: string): Response =>
  HttpResponse.json({ message }, { status })
const notFound = (): Response => errorResponse(404, 'The task no longer exists')

export const listRoute = (tasks: TaskBackend['tasks']): HttpHandler =>
  http.get('/tasks', ({ request }) => {
    const params = new URL(request.url).searchParams
    const highest = Number(params.get('id_lte') ?? Infinity)
    const all = tasks(params.get('owner') ?? '', params.get('q') ?? '').filter(
      ({ id }) => id <= highest,
    )
    const page = all.slice(0, Number(params.get('_limit') ?? Infinity))
    return HttpResponse.json(page, { headers: { 'X-Total-Count': String(all.length) } })
  })

/** `seeds` are listed newest first, as the board shows them. */
export function createTaskBackend(seeds: readonly TaskSeed[]): TaskBackend {
  const byId = new Map<number, Task>()
  const listeners = new Set<{ owner: string | null; send: (frame: string) => void }>()
  let lastId = 0

  function broadcast(owner: string, frame: object): void {
    for (const listener of listeners) {
      if (listener.owner === owner) listener.send(JSON.stringify(frame))
    }
  }

  function store(task: Task): Task {
    byId.set(task.id, task)
    broadcast(task.owner, { type: 'saved', task })
    return task
  }

  const tasks: TaskBackend['tasks'] = (owner, q = '') =>
    [...byId.values()]
      .filter((task) => task.owner === owner && matchesSearch(task.title, q))
      .reverse()

  const add: TaskBackend['add'] = ({ key, owner, title, done = false }) => {
    const id = ++lastId
    return store({ id, key: key ?? `task-${id}`, owner, title, done, version: 1 })
  }

  const edit: TaskBackend['edit'] = (id, patch) => {
    const task = byId.get(id)
    return task && store({ ...task, ...patch, version: task.version + 1 })
  }

  const remove: TaskBackend['remove'] = (id) => {
    const task = byId.get(id)
    if (task) broadcast(task.owner, { type: 'deleted', id })
    return byId.delete(id)
  }

  for (const seed of seeds.toReversed()) add(seed)

  return {
    tasks,
    add,
    edit,
    remove,
    // #region routes
    routes: {
      list: listRoute(tasks),
      create: http.post('/tasks', async ({ request }) => {
        const body = v.safeParse(NewTask, await request.json())
        if (!body.success) return errorResponse(422, body.issues[0].message)
        const first = [...byId.values()].find(({ key }) => key === body.output.key)
        return HttpResponse.json(first ?? add(body.output), { status: 201 })
      }),
      update: http.patch('/tasks/:id', async ({ request, params }) => {
        const body = v.safeParse(TaskPatch, await request.json())
        if (!body.success) return errorResponse(422, body.issues[0].message)
        const task = edit(Number(params.id), body.output)
        return task ? HttpResponse.json(task) : notFound()
      }),
      remove: http.delete('/tasks/:id', ({ params }) =>
        remove(Number(params.id)) ? new HttpResponse(null, { status: 204 }) : notFound(),
      ),
    },
    // #endregion
    socket({ url, send }) {
      const listener = { owner: url.searchParams.get('owner'), send }
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
  }
}
