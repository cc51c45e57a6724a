import { shallowEqual } from 'react-redux'
import type { Task } from '../../board'

/** What the server says of one task. Without `task`, it has been deleted. */
export interface Update {
  id: number
  key?: string
  task?: Task
}

/** `sequence` numbers the save responses and socket messages. A list does not raise it. */
type Entry = Update & { sequence: number; time: number }

// Longer than a request can take, or a replica should lag.
const KEEP_MS = 5 * 60_000

export const toUpdate = (task: Task): Update => ({ id: task.id, key: task.key, task })

function isOutdated(update: Update, known: Update): boolean {
  // json-server reuses ids, so this may be another task.
  if (update.key && known.key && update.key !== known.key) return !update.task
  return !known.task || known.task.version > (update.task?.version ?? Infinity)
}

/**
 * The newest that the server has said lately of each task. A response replaces its whole cache
 * entry, even with older data, so each list is checked against this. Nothing renders from it.
 */
export class TaskHistory {
  isSocketOpen = false
  /** Whether a change may have been missed, which only a new list can show. */
  isStale = false
  #entries = new Map<number, Entry>()
  #sequence = 0
  /** A task that was saved after this stays, even if a list lacks it. */
  #keepAfter = 0

  /** Returns false, and records nothing, if something newer is known. */
  record(update: Update): boolean {
    const known = this.#entries.get(update.id)
    if (known && isOutdated(update, known)) return false
    this.#set({ key: known?.key, ...update }, ++this.#sequence)
    return true
  }

  /** Call as a list is requested. The result takes its tasks, and gives the updates to apply. */
  startList(trustList: boolean): (listed: Task[]) => Update[] {
    const start = this.#sequence
    if (trustList) this.#keepAfter = start
    const keepAfter = this.#keepAfter

    return (listed) => {
      const updates = new Map<number, Update>()
      for (const entry of this.#entries.values()) {
        if (entry.sequence > keepAfter) updates.set(entry.id, entry)
      }
      for (const task of listed) {
        const update = toUpdate(task)
        const known = this.#entries.get(task.id)
        const winsTie = known?.task?.version === task.version && known.sequence > start
        const newest = known && (winsTie || isOutdated(update, known)) ? known : update
        this.#set(newest, known?.sequence ?? 0)
        // Where they differ, either this list or the other cached searches are behind.
        if (known && !shallowEqual(known.task, task)) updates.set(task.id, newest)
        else updates.delete(task.id)
      }
      return [...updates.values()]
    }
  }

  idOf(key: string): number | undefined {
    return [...this.#entries.values()].findLast((entry) => entry.key === key)?.id
  }

  forgetOld(): void {
    for (const { id, time } of this.#entries.values()) {
      if (Date.now() - time < KEEP_MS) break
      this.#entries.delete(id)
    }
  }

  #set(update: Update, sequence: number): void {
    // Deleting first keeps the map in order of age.
    this.#entries.delete(update.id)
    this.#entries.set(update.id, { ...update, sequence, time: Date.now() })
  }
}
