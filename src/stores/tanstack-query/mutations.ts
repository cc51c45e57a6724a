import { MutationObserver, noop, useQueryClient, type QueryClient } from '@tanstack/react-query'
import { useEffect, useState } from 'react'
import type { BoardActions, Change, Failure, StoreOptions, TaskApi } from '../../board'
import { sendChange, without } from '../shared/changes'
import { saveFailure } from '../shared/failures'
import type { Lists } from './lists'
import { cacheGone, cacheSaved, changesKey, getNews } from './state'

export interface Writing {
  /** The deletes that can still be undone. They become mutations when that time ends. */
  undoable: Change[]
  actions: Pick<BoardActions, 'save' | 'remove' | 'undo'>
}

interface Sender {
  client: QueryClient
  api: TaskApi
  lists: Lists
  report: (failure: Failure) => void
}

async function mutate(change: Change, { client, api, lists, report }: Sender): Promise<void> {
  const { key } = change.row
  let fateUnknown = false

  // `useMutation` has one scope for all its calls. This needs one for each task.
  const observer = new MutationObserver(client, {
    mutationKey: changesKey(key),
    scope: { id: key },
    mutationFn(queued: Change) {
      // Looked up when its turn comes: the add before it may only now have brought the id.
      const heard = getNews(client).saved.find(({ task }) => task.key === key)
      return sendChange(api, queued, (heard?.task ?? lists.find(key))?.id)
    },
    onSuccess: (task) => (task ? cacheSaved(client, task) : cacheGone(client, key)),
    // There is nothing to roll back: once it is not pending, the row shows what is confirmed.
    onError(error) {
      const failure = saveFailure(change, error)
      if (failure.outcome === 'gone') cacheGone(client, key)
      fateUnknown = failure.outcome === 'unknown'
      report(failure)
    },
  })

  await observer.mutate(change).catch(noop)
  // Lets the cache collect the mutation.
  observer.reset()
  lists.afterSave(fateUnknown)
}

export function useWriting(
  lists: Lists,
  report: (failure: Failure) => void,
  { api, undoMs }: StoreOptions,
): Writing {
  const client = useQueryClient()
  const [undoable, setUndoable] = useState<Change[]>([])

  const [{ actions, flush }] = useState(() => {
    const waiting = new Map<string, { change: Change; timer: ReturnType<typeof setTimeout> }>()
    const save = (change: Change): void => void mutate(change, { client, api, lists, report })

    function stopWaiting(change: Change): void {
      clearTimeout(waiting.get(change.id)?.timer)
      waiting.delete(change.id)
      setUndoable((changes) => without(changes, change))
    }

    function endUndoTime(change: Change): void {
      stopWaiting(change)
      save({ id: change.id, row: change.row, type: 'delete', undoable: false })
    }

    function remove(change: Change): void {
      waiting.set(change.id, { change, timer: setTimeout(() => endUndoTime(change), undoMs) })
      setUndoable((changes) => [...changes, change])
    }

    return {
      actions: { save, remove, undo: stopWaiting },
      flush: () => waiting.forEach(({ change }) => endUndoTime(change)),
    }
  })

  // #region clean-up
  // Mutations outlive the board, so only the deletes that still wait need sending.
  useEffect(() => flush, [flush])
  // #endregion
  return { undoable, actions }
}
