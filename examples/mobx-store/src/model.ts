import { makeAutoObservable, observable, observableRef as ref } from 'mobx'
import type { Change, Failure, TaskPage, ReadState, Row, Task } from 'react-pattern-catalog/board'

interface Listing extends TaskPage {
  q: string
  /** The round in which it was asked for. */
  round: number
}

const fold = (text: string): string => text.normalize().toLowerCase()

/** What is known. The rows are computed from it, so a failed change has nothing to roll back. */
export class Model {
  account: string
  search = ''
  read: ReadState = { status: 'loading', kind: 'refresh' }
  reconnecting = false
  /** Goes up with each read from the top, to tell what was heard before it from what came after. */
  round = 0
  listing: Listing | undefined = undefined
  readonly heard = observable.map<string, { task: Task; round: number }>({}, { deep: false })
  /** Deleted tasks, by id or by key. */
  readonly gone = observable.map<number | string, number>()
  pending: Change[] = []
  complaints: Failure[] = []

  constructor(account: string) {
    this.account = account
    makeAutoObservable(this, {
      read: ref,
      listing: ref,
      pending: ref,
      complaints: ref,
      heard: false,
      gone: false,
      find: false,
      isGone: false,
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
        | 'round'
        | 'listing'
        | 'pending'
        | 'complaints'
      >
    >,
  ): void {
    Object.assign(this, values)
  }

  hear(task: Task): void {
    const known = this.heard.get(task.key)?.task
    if (!known || known.version <= task.version)
      this.heard.set(task.key, { task, round: this.round })
  }

  bury(idOrKey: number | string): void {
    this.gone.set(idOrKey, this.round)
  }

  find(key: string): Task | undefined {
    return this.heard.get(key)?.task ?? this.listing?.tasks.find((task) => task.key === key)
  }

  /** A later listing overrules the news: a 404 may have come from a proxy. */
  isGone({ key, id }: Row): boolean {
    const since = this.gone.get(key) ?? this.gone.get(id ?? key)
    if (since === undefined) return false
    const { round = 0, tasks = [] } = this.listing ?? {}
    return since >= round || !tasks.some((task) => task.key === key)
  }

  get hasMore(): boolean {
    return this.listing?.cursor !== undefined && this.listing.q === this.search.trim()
  }

  /** An add whose task has turned up lost only its response. */
  get failures(): Failure[] {
    return this.complaints.filter(
      ({ change }) => change?.type !== 'add' || !this.find(change.row.key),
    )
  }

  /** The listing, corrected by what has been heard since it was asked for. Newest first. */
  get confirmed(): Task[] {
    const {
      tasks = [],
      cursor = 0,
      q = this.search.trim(),
      round = this.round,
    } = this.listing ?? {}
    const byKey = new Map(tasks.map((task) => [task.key, task]))
    for (const [key, { task, round: heardIn }] of this.heard) {
      if (heardIn < round || task.version < (byKey.get(key)?.version ?? 0)) continue
      if (task.owner === this.account && task.id > cursor && fold(task.title).includes(fold(q)))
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
      if (this.isGone(task) || changes.some(({ type }) => type === 'delete')) return []
      return changes.reduce<Row>(
        (row, change) => ({ ...row, ...(change.type === 'edit' && change.patch), saving: true }),
        task,
      )
    })
  }
}
