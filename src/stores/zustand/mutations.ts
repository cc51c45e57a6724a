import type { BoardActions, Change, StoreOptions } from '../../board'
import {
  markUndoExpired,
  firstQueued,
  isSaving,
  sendChange,
  withoutChange,
} from '../shared/changes'
import { saveFailure } from '../shared/failures'
import { findTask, applyDeleted, applySaved } from '../shared/rows'
import { setRowSources, type BoardStore } from './state'

export interface Mutations extends Pick<BoardActions, 'save' | 'remove' | 'undo'> {
  /** Sends the deletes that could still be undone. */
  flush: () => void
}

export function createMutations(
  store: BoardStore,
  { api, undoMs }: StoreOptions,
  refresh: () => void,
): Mutations {
  const undoTimers = new Map<string, ReturnType<typeof setTimeout>>()

  /** The pending list is the queue: a change is sent when it is the oldest one for its task. */
  async function sendQueued(change: Change): Promise<void> {
    const { key } = change.row
    if (firstQueued(store.getState().pending, key)?.id !== change.id) return

    try {
      const task = await sendChange(api, change, findTask(store.getState(), key)?.id)
      setRowSources(store, 'change/saved', ({ pending, serverUpdates, latestRequestId }) => ({
        pending: withoutChange(pending, change),
        serverUpdates: task
          ? applySaved(serverUpdates, task, latestRequestId)
          : applyDeleted(serverUpdates, key, latestRequestId),
      }))
    } catch (error) {
      // #region rollback
      // Removing the pending change is the rollback: the row shows the confirmed value again.
      const failure = saveFailure(change, error)
      setRowSources(
        store,
        'change/failed',
        ({ pending, serverUpdates, latestRequestId, failures, isStale }) => ({
          pending: withoutChange(pending, change),
          failures: [...failures, failure],
          serverUpdates:
            failure.outcome === 'not-found'
              ? applyDeleted(serverUpdates, key, latestRequestId)
              : serverUpdates,
          isStale: isStale || failure.outcome === 'unknown',
        }),
      )
      // #endregion
    }

    const { pending, isStale } = store.getState()
    const next = firstQueued(pending, key)
    if (next) void sendQueued(next)
    else if (isStale && !isSaving(pending)) refresh()
  }

  /** Returns whether the delete could still be undone. */
  function stopUndoTimer({ id }: Change): boolean {
    clearTimeout(undoTimers.get(id))
    return undoTimers.delete(id)
  }

  function endUndoWindow(change: Change): void {
    if (!stopUndoTimer(change)) return
    setRowSources(store, 'change/undoExpired', ({ pending }) => ({
      pending: markUndoExpired(pending, change),
    }))
    void sendQueued(change)
  }

  return {
    save(change) {
      setRowSources(store, 'change/made', ({ pending }) => ({ pending: [...pending, change] }))
      void sendQueued(change)
    },
    remove(change) {
      setRowSources(store, 'change/made', ({ pending }) => ({ pending: [...pending, change] }))
      undoTimers.set(
        change.id,
        setTimeout(() => endUndoWindow(change), undoMs),
      )
    },
    undo(change) {
      if (!stopUndoTimer(change)) return
      setRowSources(store, 'change/undone', ({ pending }) => ({
        pending: withoutChange(pending, change),
      }))
    },
    flush: () => store.getState().pending.forEach(endUndoWindow),
  }
}
