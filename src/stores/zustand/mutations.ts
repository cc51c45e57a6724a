import type { Change } from '../../board'
import { isSaving, isUndoable, sendChange } from '../shared/changes'
import { saveFailure } from '../shared/failures'
import type { MutationsSlice, SliceCreator } from './state'

export const createMutationsSlice: SliceCreator<MutationsSlice> = (set, get, options) => {
  const { api, cache, undoMs } = options
  const undoTimers = new Map<string, ReturnType<typeof setTimeout>>()

  const without = ({ id }: Change): Change[] => get().pending.filter((it) => it.id !== id)

  const firstQueued = (key: string): Change | undefined =>
    get().pending.find((change) => change.row.key === key && !isUndoable(change))

  /** The pending list is the queue: a change is sent when it is the oldest one for its task. */
  async function send(change: Change): Promise<void> {
    const { key } = change.row
    if (firstQueued(key)?.id !== change.id) return
    try {
      if (change.type === 'add') cache.undelete(key)
      const task = await sendChange(api, change, cache.get(key)?.id)
      get().applyUpdates([task ? { type: 'saved', task } : { type: 'deleted', id: key }])
      set({ pending: without(change) }, false, 'change/saved')
    } catch (error) {
      rollBack(change, error)
    }
    const next = firstQueued(key)
    if (next) void send(next)
    else if (get().isStale && !isSaving(get().pending)) get().refresh()
  }

  /** Without the pending change, the row shows the confirmed value again. */
  function rollBack(change: Change, error: unknown): void {
    const failure = saveFailure(change, error)
    const wasAdded = change.type === 'add' && cache.get(change.row.key)
    const failures = wasAdded ? get().failures : [...get().failures, failure]
    const isStale = get().isStale || failure.outcome !== 'rejected'
    set({ pending: without(change), failures, isStale }, false, 'change/failed')
  }

  /** Returns whether the delete could still be undone. */
  function stopUndoTimer({ id }: Change): boolean {
    clearTimeout(undoTimers.get(id))
    return undoTimers.delete(id)
  }

  function endUndoWindow(change: Change): void {
    if (!stopUndoTimer(change)) return
    const pending = get().pending.map((it) =>
      it.id === change.id ? { ...it, undoable: false } : it,
    )
    set({ pending }, false, 'change/undoExpired')
    void send(change)
  }

  return {
    pending: [],
    failures: [],

    save(change) {
      set({ pending: [...get().pending, change] }, false, 'change/made')
      void send(change)
    },
    remove(change) {
      set({ pending: [...get().pending, change] }, false, 'change/made')
      const timer = setTimeout(() => endUndoWindow(change), undoMs)
      undoTimers.set(change.id, timer)
    },
    undo(change) {
      if (stopUndoTimer(change)) set({ pending: without(change) }, false, 'change/undone')
    },
    endUndoWindows: () => get().pending.forEach(endUndoWindow),
    dismiss(id) {
      set({ failures: get().failures.filter((it) => it.id !== id) }, false, 'failure/dismissed')
    },
  }
}
