import type { BoardActions, Change, StoreOptions } from '../../board'
import { endUndo, firstInLine, isSaving, sendChange, without } from '../shared/changes'
import { saveFailure } from '../shared/failures'
import { findTask, applyDeleted, applySaved } from '../shared/rows'
import { setLayers, type BoardStore } from './state'

export interface Writing extends Pick<BoardActions, 'save' | 'remove' | 'undo'> {
  /** Sends the deletes that could still be undone. */
  flush: () => void
}

export function createWriting(
  store: BoardStore,
  { api, undoMs }: StoreOptions,
  refresh: () => void,
): Writing {
  const undoTimers = new Map<string, ReturnType<typeof setTimeout>>()

  /** The pending list is the queue: a change goes when it is first in line for its task. */
  async function sendInTurn(change: Change): Promise<void> {
    const { key } = change.row
    if (firstInLine(store.getState().pending, key)?.id !== change.id) return

    try {
      const task = await sendChange(api, change, findTask(store.getState(), key)?.id)
      setLayers(store, 'change/saved', ({ pending, news, reads }) => ({
        pending: without(pending, change),
        news: task ? applySaved(news, task, reads) : applyDeleted(news, key, reads),
      }))
    } catch (error) {
      // #region rollback
      // There is nothing to roll back: without the change, the row shows what is confirmed.
      const failure = saveFailure(change, error)
      setLayers(store, 'change/failed', ({ pending, news, reads, failures, unsure }) => ({
        pending: without(pending, change),
        failures: [...failures, failure],
        news: failure.outcome === 'gone' ? applyDeleted(news, key, reads) : news,
        unsure: unsure || failure.outcome === 'unknown',
      }))
      // #endregion
    }

    const { pending, unsure } = store.getState()
    const next = firstInLine(pending, key)
    if (next) void sendInTurn(next)
    else if (unsure && !isSaving(pending)) refresh()
  }

  /** Returns whether the delete could still be undone. */
  function stopUndoTimer({ id }: Change): boolean {
    clearTimeout(undoTimers.get(id))
    return undoTimers.delete(id)
  }

  function endUndoTime(change: Change): void {
    if (!stopUndoTimer(change)) return
    setLayers(store, 'change/undoExpired', ({ pending }) => ({ pending: endUndo(pending, change) }))
    void sendInTurn(change)
  }

  return {
    save(change) {
      setLayers(store, 'change/made', ({ pending }) => ({ pending: [...pending, change] }))
      void sendInTurn(change)
    },
    remove(change) {
      setLayers(store, 'change/made', ({ pending }) => ({ pending: [...pending, change] }))
      undoTimers.set(
        change.id,
        setTimeout(() => endUndoTime(change), undoMs),
      )
    },
    undo(change) {
      if (!stopUndoTimer(change)) return
      setLayers(store, 'change/undone', ({ pending }) => ({ pending: without(pending, change) }))
    },
    flush: () => store.getState().pending.forEach(endUndoTime),
  }
}
