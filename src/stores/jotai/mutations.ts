import { atom } from 'jotai'
import type { Change, Task } from '../../board'
import {
  markUndoExpired,
  firstQueued,
  isSaving,
  sendChange,
  withoutChange,
} from '../shared/changes'
import { saveFailure, type SaveFailure } from '../shared/failures'
import { findTask } from '../shared/rows'
import { refreshAtom } from './queries'
import {
  dropResolvedFailuresAtom,
  failuresAtom,
  applyDeletedAtom,
  applySavedAtom,
  rowSourcesAtom,
  optionsAtom,
  pendingAtom,
  isStaleAtom,
} from './state'

// After an `await`, each `set` notifies separately. One atom per outcome batches them.
const confirmAtom = atom(null, (_get, set, change: Change, task: Task | undefined) => {
  set(pendingAtom, (pending) => withoutChange(pending, change))
  if (task) set(applySavedAtom, task)
  else set(applyDeletedAtom, change.row.key)
})

const failAtom = atom(null, (_get, set, failure: SaveFailure) => {
  // Removing the pending change is the rollback: the row shows the confirmed value again.
  set(pendingAtom, (pending) => withoutChange(pending, failure.change))
  set(failuresAtom, (failures) => [...failures, failure])
  set(dropResolvedFailuresAtom)
  if (failure.outcome === 'not-found') set(applyDeletedAtom, failure.change.row.key)
  if (failure.outcome === 'unknown') set(isStaleAtom, true)
})

// A read function runs once in each store. `atom(new Set())` would give every board the same set.
const busyKeysAtom = atom(() => new Set<string>())
const undoTimersAtom = atom(() => new Map<string, ReturnType<typeof setTimeout>>())

/** Sends the pending changes to one task, one at a time, until none is left. */
const sendQueuedAtom = atom(null, async (get, set, key: string) => {
  const busyKeys = get(busyKeysAtom)
  if (busyKeys.has(key)) return
  busyKeys.add(key)

  const { api } = get(optionsAtom)
  const next = (): Change | undefined => firstQueued(get(pendingAtom), key)
  for (let change = next(); change; change = next()) {
    try {
      set(
        confirmAtom,
        change,
        await sendChange(api, change, findTask(get(rowSourcesAtom), key)?.id),
      )
    } catch (error) {
      set(failAtom, saveFailure(change, error))
    }
  }

  busyKeys.delete(key)
  if (get(isStaleAtom) && !isSaving(get(pendingAtom))) set(refreshAtom)
})

export const saveAtom = atom(null, (_get, set, change: Change) => {
  set(pendingAtom, (pending) => [...pending, change])
  void set(sendQueuedAtom, change.row.key)
})

/** Returns whether the delete could still be undone. */
const stopUndoTimerAtom = atom(null, (get, _set, { id }: Change) => {
  clearTimeout(get(undoTimersAtom).get(id))
  return get(undoTimersAtom).delete(id)
})

const endUndoWindowAtom = atom(null, (_get, set, change: Change) => {
  if (!set(stopUndoTimerAtom, change)) return
  set(pendingAtom, (pending) => markUndoExpired(pending, change))
  void set(sendQueuedAtom, change.row.key)
})

export const removeAtom = atom(null, (get, set, change: Change) => {
  set(pendingAtom, (pending) => [...pending, change])
  const timer = setTimeout(() => set(endUndoWindowAtom, change), get(optionsAtom).undoMs)
  get(undoTimersAtom).set(change.id, timer)
})

export const undoAtom = atom(null, (_get, set, change: Change) => {
  if (set(stopUndoTimerAtom, change)) set(pendingAtom, (pending) => withoutChange(pending, change))
})

/** When it unmounts, it sends the deletes that could still be undone. */
export const flushOnUnmountAtom = atom(null, (get, set) => {
  for (const change of get(pendingAtom)) set(endUndoWindowAtom, change)
})
flushOnUnmountAtom.onMount = (flush) => () => flush()
