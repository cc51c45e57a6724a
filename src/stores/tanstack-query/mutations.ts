import { MutationObserver, noop, useQueryClient, type QueryClient } from '@tanstack/react-query'
import { useEffect, useState } from 'react'
import type { BoardActions, Change, Failure, StoreOptions, TaskApi } from '../../board'
import { sendChange, withoutChange } from '../shared/changes'
import { saveFailure } from '../shared/failures'
import type { Lists } from './lists'
import { cacheDeleted, cacheSaved, changesKey, getServerUpdates } from './state'

export interface Mutations {
  /** The deletes that can still be undone. Each becomes a mutation when its undo window closes. */
  undoable: Change[]
  actions: Pick<BoardActions, 'save' | 'remove' | 'undo'>
}

interface MutationContext {
  client: QueryClient
  api: TaskApi
  lists: Lists
  report: (failure: Failure) => void
}

async function mutate(
  change: Change,
  { client, api, lists, report }: MutationContext,
): Promise<void> {
  const { key } = change.row
  let outcomeUnknown = false

  // `useMutation` has one scope for all its calls. This needs one for each task.
  const observer = new MutationObserver(client, {
    mutationKey: changesKey(key),
    scope: { id: key },
    mutationFn(queued: Change) {
      // Looked up at send time, because the add before it may only just have returned the id.
      const update = getServerUpdates(client).saved.find(({ task }) => task.key === key)
      return sendChange(api, queued, (update?.task ?? lists.find(key))?.id)
    },
    onSuccess: (task) => (task ? cacheSaved(client, task) : cacheDeleted(client, key)),
    // No rollback is needed: once the mutation settles, the row shows the confirmed value.
    onError(error) {
      const failure = saveFailure(change, error)
      if (failure.outcome === 'not-found') cacheDeleted(client, key)
      outcomeUnknown = failure.outcome === 'unknown'
      report(failure)
    },
  })

  await observer.mutate(change).catch(noop)
  // Lets the cache collect the mutation.
  observer.reset()
  lists.afterSave(outcomeUnknown)
}

export function useMutations(
  lists: Lists,
  report: (failure: Failure) => void,
  { api, undoMs }: StoreOptions,
): Mutations {
  const client = useQueryClient()
  const [undoable, setUndoable] = useState<Change[]>([])

  const [{ actions, flush }] = useState(() => {
    const waiting = new Map<string, { change: Change; timer: ReturnType<typeof setTimeout> }>()
    const save = (change: Change): void => void mutate(change, { client, api, lists, report })

    function stopWaiting(change: Change): void {
      clearTimeout(waiting.get(change.id)?.timer)
      waiting.delete(change.id)
      setUndoable((changes) => withoutChange(changes, change))
    }

    function endUndoWindow(change: Change): void {
      stopWaiting(change)
      save({ id: change.id, row: change.row, type: 'delete', undoable: false })
    }

    function remove(change: Change): void {
      waiting.set(change.id, { change, timer: setTimeout(() => endUndoWindow(change), undoMs) })
      setUndoable((changes) => [...changes, change])
    }

    return {
      actions: { save, remove, undo: stopWaiting },
      flush: () => waiting.forEach(({ change }) => endUndoWindow(change)),
    }
  })

  // #region clean-up
  // Mutations continue after unmount, so only the deletes that can still be undone need sending.
  useEffect(() => flush, [flush])
  // #endregion
  return { undoable, actions }
}
