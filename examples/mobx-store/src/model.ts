import { makeAutoObservable, observable, observableRef as ref } from 'mobx'
import type { Change, Failure, TaskPage, ReadState, Row, Task } from 'react-pattern-catalog/board'

interface Results extends TaskPage {
  q: string
  /** The id of the request that fetched it. */
  requestId: number
}

const normalise = (text: string): string => text.normalize().toLowerCase()

/** The store's state. The rows are computed from it, so a failed change needs no rollback. */
export class Model {
  account: string
  search = ''
  read: ReadState = { status: 'loading', kind: 'refresh' }
  reconnecting = false
  /** Increases with each request for the first page, to tell older updates from newer ones. */
  requestId = 0
  results: Results | undefined = undefined
  readonly saved = observable.map<string, { task: Task; requestId: number }>({}, { deep: false })
  /** Deleted tasks, by id or by key. */
  readonly deleted = observable.map<number | string, number>()
  pending: Change[] = []
  allFailures: Failure[] = []

  constructor(account: string) {
    this.account = account
    makeAutoObservable(this, {
      read: ref,
      results: ref,
      pending: ref,
      allFailures: ref,
      saved: false,
      deleted: false,
      find: false,
      isDeleted: false,
    })
  }

  /** Every write goes through here, as one MobX action. */
  set(
    values: Partial<
      Pick<
        Model,
        | 'account'
        | 'search'
        | 'read'
        | 'reconnecting'
        | 'requestId'
        | 'results'
        | 'pending'
        | 'allFailures'
      >
    >,
  ): void {
    Object.assign(this, values)
  }

  applySaved(task: Task): void {
    const known = this.saved.get(task.key)?.task
    if (!known || known.version <= task.version)
      this.saved.set(task.key, { task, requestId: this.requestId })
  }

  applyDeleted(idOrKey: number | string): void {
    this.deleted.set(idOrKey, this.requestId)
  }

  find(key: string): Task | undefined {
    return this.saved.get(key)?.task ?? this.results?.tasks.find((task) => task.key === key)
  }

  /** A list that was requested later overrides a deletion, because a 404 may come from a proxy. */
  isDeleted({ key, id }: Row): boolean {
    const deletedAt = this.deleted.get(key) ?? this.deleted.get(id ?? key)
    if (deletedAt === undefined) return false
    const { requestId = 0, tasks = [] } = this.results ?? {}
    return deletedAt >= requestId || !tasks.some((task) => task.key === key)
  }

  get hasMore(): boolean {
    return this.results?.cursor !== undefined && this.results.q === this.search.trim()
  }

  /** Leaves out each failed add whose task has since appeared: only its response was lost. */
  get failures(): Failure[] {
    return this.allFailures.filter(
      ({ change }) => change?.type !== 'add' || !this.find(change.row.key),
    )
  }

  /** The results, with the updates received since they were requested. Newest first. */
  get confirmed(): Task[] {
    const {
      tasks = [],
      cursor = 0,
      q = this.search.trim(),
      requestId = this.requestId,
    } = this.results ?? {}
    const byKey = new Map(tasks.map((task) => [task.key, task]))
    for (const [key, { task, requestId: receivedAt }] of this.saved) {
      if (receivedAt < requestId || task.version < (byKey.get(key)?.version ?? 0)) continue
      if (
        task.owner === this.account &&
        task.id > cursor &&
        normalise(task.title).includes(normalise(q))
      )
        byKey.set(key, task)
      else byKey.delete(key)
    }
    return [...byKey.values()].sort((a, b) => b.id - a.id)
  }

  get rows(): Row[] {
    const adding = this.pending
      .filter(({ type, row }) => type === 'add' && row.owner === this.account)
      .filter(({ row }) => !this.confirmed.some(({ key }) => key === row.key))
      .map(({ row }): Row => this.find(row.key) ?? row)

    return [...adding.reverse(), ...this.confirmed].flatMap((task: Row) => {
      const changes = this.pending.filter(({ row }) => row.key === task.key)
      if (this.isDeleted(task) || changes.some(({ type }) => type === 'delete')) return []
      return changes.reduce<Row>(
        (row, change) => ({ ...row, ...(change.type === 'edit' && change.patch), saving: true }),
        task,
      )
    })
  }
}
