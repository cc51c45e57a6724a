import type { Change, SocketMessage, Task, TaskApi } from '../../board'
import { RequestError } from '../../lib/request'

/** What the server says has happened to one task. */
export type TaskUpdate = Extract<SocketMessage, { type: 'saved' | 'deleted' }>

export const isUndoable = (change: Change): boolean => change.type === 'delete' && change.undoable

export const isSaving = (pending: Change[]): boolean => !pending.every(isUndoable)

/** Sends one change. `knownId` is for a row that had no id yet when it was changed. */
export async function sendChange(
  api: TaskApi,
  change: Change,
  knownId: number | undefined,
): Promise<Task | undefined> {
  const { key, owner, title, done, id = knownId } = change.row
  if (change.type === 'add') return api.create({ key, owner, title, done })
  if (id === undefined)
    throw new RequestError('status', 'The server had not confirmed the task itself.')
  if (change.type === 'edit') return api.update(id, change.patch)
  await api.remove(id)
  return undefined
}
