import { atom } from 'jotai'
import type { Change, Task } from '../../board'
import { isSaving, isUndoable, sendChange } from '../shared/changes'
import { saveFailure, type SaveFailure } from '../shared/failures'
import { reportAtom } from './failures'
import { refreshAtom } from './queries'
import { applyDeletedAtom, applySavedAtom } from './server-data'
import { deletedAtom, isStaleAtom, optionsAtom, pendingAtom } from './state'
import { atomsOf } from './tasks'

/** Adds a pending change, or replaces the one with its id. */
const putChangeAtom = atom(null, (get, set, change: Change) => {
  const put = (changes: Change[]): Change[] => {
    const index = changes.findIndex(({ id }) => id === change.id)
    return index < 0 ? [...changes, change] : changes.with(index, change)
  }
  set(pendingAtom, put)
  set(atomsOf(get, change.row.key).changesAtom, put)
})

const dropChangeAtom = atom(null, (get, set, change: Change) => {
  const drop = (changes: Change[]): Change[] => changes.filter(({ id }) => id !== change.id)
  set(pendingAtom, drop)
  set(atomsOf(get, change.row.key).changesAtom, drop)
})

// After an `await`, each `set` notifies separately. One atom per outcome batches them.
const confirmAtom = atom(null, (_get, set, change: Change, task: Task | undefined) => {
  if (task) set(applySavedAtom, [task])
  else set(applyDeletedAtom, [change.row.key])
  set(dropChangeAtom, change)
})

const failAtom = atom(null, (_get, set, failure: SaveFailure) => {
  // Dropping the change is the rollback: the row is derived from the confirmed task again.
  set(dropChangeAtom, failure.change)
  set(reportAtom, failure)
  if (failure.outcome !== 'rejected') set(isStaleAtom, true)
})

/** Sends the changes to one task, one at a time, until none is left. */
const sendQueuedAtom = atom(null, async (get, set, key: string) => {
  const { api } = get(optionsAtom)
  const { savedAtom, changesAtom } = atomsOf(get, key)
  const next = (): Change | undefined => get(changesAtom).find((change) => !isUndoable(change))
  for (let change = next(); change; change = next()) {
    try {
      set(confirmAtom, change, await sendChange(api, change, get(savedAtom)?.id))
    } catch (error) {
      set(failAtom, saveFailure(change, error))
    }
  }
  if (get(isStaleAtom) && !isSaving(get(pendingAtom))) set(refreshAtom)
})

export const saveAtom = atom(null, (get, set, change: Change) => {
  const { key } = change.row
  const { savedAtom, changesAtom } = atomsOf(get, key)
  // The view reuses the key of an add that seemed to fail, even if we have deleted it since.
  if (change.type === 'add' && get(deletedAtom).has(key)) {
    set(deletedAtom, (deleted) => new Set([...deleted].filter((each) => each !== key)))
    set(savedAtom, undefined)
  }
  const isSending = isSaving(get(changesAtom))
  set(putChangeAtom, change)
  if (!isSending) void set(sendQueuedAtom, key)
})

const undoTimersAtom = atom(() => new Map<string, ReturnType<typeof setTimeout>>())

/** Returns whether the delete could still be undone. */
const stopUndoTimerAtom = atom(null, (get, _set, { id }: Change) => {
  clearTimeout(get(undoTimersAtom).get(id))
  return get(undoTimersAtom).delete(id)
})

const endUndoWindowAtom = atom(null, (_get, set, change: Change) => {
  if (set(stopUndoTimerAtom, change)) set(saveAtom, { ...change, type: 'delete', undoable: false })
})

export const removeAtom = atom(null, (get, set, change: Change) => {
  set(putChangeAtom, change)
  const timer = setTimeout(() => set(endUndoWindowAtom, change), get(optionsAtom).undoMs)
  get(undoTimersAtom).set(change.id, timer)
})

export const undoAtom = atom(null, (_get, set, change: Change) => {
  if (set(stopUndoTimerAtom, change)) set(dropChangeAtom, change)
})

/** When it unmounts, it sends the deletes that could still be undone. */
export const flushOnUnmountAtom = atom(null, (get, set) => {
  for (const change of get(pendingAtom)) set(endUndoWindowAtom, change)
})
flushOnUnmountAtom.onMount = (flush) => () => flush()
