import { compareShallow, computed, makeAutoObservable, observable, observableRef } from 'mobx'
import type {
  BoardStatus,
  Change,
  Failure,
  ListQuery,
  ReadKind,
  ReadState,
  Row,
  Task,
  TaskPage,
} from 'react-pattern-catalog/board'

interface List {
  q: string
  cursor?: number
  /** The title under which the server listed each key. Missing until the first page arrives. */
  titles?: Map<string, string>
  /** A task that was saved since this request stays, even if the pages lack it. */
  inSyncSince: number
}

/** How many deletions, and how many tasks not on show, are kept to correct a stale response. */
const REMEMBERED = 1000

// A task that was deleted and added again has the same key and a higher id.
const compareVersions = (a: Task, b: Task): number => a.id - b.id || a.version - b.version
const normalise = (text: string): string => text.normalize().toLowerCase()

export const isSaving = (change: Change): boolean => change.type !== 'delete' || !change.undoable

/** The store's state. Its getters are computed values, and its methods are actions. */
export class Model {
  account: string
  search = ''
  read: ReadState = { status: 'loading', kind: 'refresh' }
  socket: 'connecting' | 'open' | 'closed' = 'connecting'
  list: List = { q: '', inSyncSince: 0 }
  /** Counts list requests, to tell whether an update arrived before or during one. */
  requestId = 0
  /** No update has been missed since this request. */
  inSyncSince = 0
  /** An update may have been missed, so the list needs a refetch. */
  isStale = false
  /** The newest version of each task, and the `requestId` when it was last reported as saved. */
  readonly tasks = observable.map<string, { task: Task; savedDuring: number }>({}, { deep: false })
  /** The socket gives an id. Our own deletes use the key, as json-server reuses ids. */
  readonly deleted = observable.set<number | string>()
  readonly changes = observable.map<string, Change>({}, { deep: false })
  readonly errors = observable.map<string, Failure>({}, { deep: false })

  constructor(account: string) {
    this.account = account
    // React reads a value before it subscribes, and must get the same object each time.
    const stable = computed({ keepAlive: true, equals: compareShallow })
    makeAutoObservable(this, {
      read: observableRef,
      list: observableRef,
      status: stable,
      pending: stable,
      failures: stable,
      rows: computed({ keepAlive: true }),
      allKeys: stable,
      openKeys: stable,
      doneKeys: stable,
    })
  }

  get status(): BoardStatus {
    const { account, search, read, list } = this
    const hasMore = list.cursor !== undefined && list.q === search.trim()
    const reconnecting = this.socket === 'closed'
    return { account, search, read, hasMore, reconnecting, loaded: list.titles !== undefined }
  }

  get pending(): Change[] {
    return [...this.changes.values()]
  }

  /** Leaves out each failed add whose task has since appeared: only its response was lost. */
  get failures(): Failure[] {
    return [...this.errors.values()].filter(
      ({ change }) => change?.type !== 'add' || !this.tasks.has(change.row.key),
    )
  }

  /** The confirmed tasks in the list, oldest first. */
  get listed(): Task[] {
    const { q, cursor = -Infinity, titles, inSyncSince } = this.list
    return [...this.tasks.values()]
      .filter(({ task, savedDuring }) => titles?.has(task.key) || savedDuring >= inSyncSince)
      .map(({ task }) => task)
      .filter((task) => task.owner === this.account && task.id > cursor && !this.#isDeleted(task))
      .filter(
        ({ key, title }) => titles?.get(key) === title || normalise(title).includes(normalise(q)),
      )
      .sort((a, b) => a.id - b.id)
  }

  /** The list with the pending changes applied, so dropping a failed change is its rollback. */
  get rows(): Map<string, Row> {
    const rows = new Map<string, Row>(this.listed.map((task) => [task.key, task]))
    for (const change of this.pending) {
      const { key, owner } = change.row
      const added = change.type === 'add' && owner === this.account
      const row = added ? (this.tasks.get(key)?.task ?? change.row) : rows.get(key)
      if (!row || this.#isDeleted(row)) continue
      if (change.type === 'delete') rows.delete(key)
      else rows.set(key, { ...row, ...(change.type === 'edit' && change.patch), saving: true })
    }
    return rows
  }

  get allKeys(): string[] {
    return [...this.rows.keys()].reverse()
  }

  get openKeys(): string[] {
    return this.allKeys.filter((key) => !this.rows.get(key)?.done)
  }

  get doneKeys(): string[] {
    return this.allKeys.filter((key) => this.rows.get(key)?.done)
  }

  selectAccount(account: string): void {
    this.account = account
    this.socket = 'connecting'
    this.list = { q: this.search.trim(), inSyncSince: this.requestId + 1 }
  }

  startRead(kind: ReadKind): void {
    this.read = { status: 'loading', kind }
    this.requestId++
    if (kind === 'more' || (!this.isStale && this.socket === 'open')) return
    this.inSyncSince = this.requestId
    // A save's late response could bring back a task that this list has dropped.
    this.isStale = this.pending.some(isSaving)
  }

  applyPage(query: ListQuery, { tasks, cursor }: TaskPage): void {
    const base = query.cursor === undefined ? undefined : this.list
    const titles = new Map(base?.titles)
    for (const task of tasks) {
      titles.set(task.key, task.title)
      const { task: known = task, savedDuring = -1 } = this.tasks.get(task.key) ?? {}
      // Between equal versions, an update that arrived during the request is the newer.
      const order = compareVersions(known, task) || (savedDuring === this.requestId ? 1 : -1)
      if (order < 0) this.tasks.set(task.key, { task, savedDuring })
    }
    this.list = { q: query.q, cursor, titles, inSyncSince: (base ?? this).inSyncSince }
    this.read = { status: 'idle' }
    this.prune()
  }

  applySaved(task: Task): void {
    const known = this.tasks.get(task.key)?.task ?? task
    const newest = compareVersions(known, task) > 0 ? known : task
    // Deleting first moves it to the end, where it is pruned last.
    this.tasks.delete(task.key)
    this.tasks.set(task.key, { task: newest, savedDuring: this.requestId })
  }

  /** Forgets the oldest of what is not in use, unless a response on its way may need correcting. */
  prune(): void {
    if (this.read.status === 'loading') return
    this.errors.replace(this.failures.map((failure) => [failure.id, failure]))
    const inUse = new Set([...this.rows.keys(), ...this.pending.map(({ row }) => row.key)])
    const unused = [...this.tasks.keys()].filter((key) => !inUse.has(key))
    for (const key of unused.slice(0, -REMEMBERED)) this.tasks.delete(key)

    if (this.deleted.size <= REMEMBERED) return
    for (const [key, { task }] of this.tasks) if (this.#isDeleted(task)) this.tasks.delete(key)
    for (const idOrKey of [...this.deleted].slice(0, -REMEMBERED)) this.deleted.delete(idOrKey)
  }

  #isDeleted({ id, key }: Row): boolean {
    return this.deleted.has(key) || this.deleted.has(id ?? key)
  }
}
