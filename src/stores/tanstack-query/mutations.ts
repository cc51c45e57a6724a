import { MutationObserver, useMutationState, type Mutation } from '@tanstack/react-query'
import { useEffect, useMemo, useState } from 'react'
import type { BoardActions, Change, Failure, StoreOptions, TaskApi } from '../../board'
import { sendChange } from '../shared/changes'
import { saveFailure } from '../shared/failures'
import type { TaskCache } from './task-cache'

/** A delete becomes a mutation late, so `order` says when the user made each change. */
interface Variables {
  change: Change
  order: number
}

type Report = (failure: Failure) => void

async function mutate(
  cache: TaskCache,
  api: TaskApi,
  report: Report,
  variables: Variables,
): Promise<void> {
  const { client, seen } = cache
  const { key } = variables.change.row
  // Retrying an add reuses its key, even if the first attempt was saved and then deleted.
  if (variables.change.type === 'add') seen.unmarkDeleted(key)

  // This is what `useMutation` wraps. The hook has one scope, and this needs one for each task.
  const observer = new MutationObserver(client, {
    scope: { id: key },
    // The id is looked up now, because an add in the same scope may only just have returned it.
    mutationFn: ({ change }: Variables) => sendChange(api, change, seen.get(key)?.id),
    onSuccess(task) {
      if (task) seen.addSaved(task)
      else seen.markDeleted(key)
      cache.updateLists([key])
    },
  })

  try {
    await observer.mutate(variables)
    cache.afterSave(false)
  } catch (error) {
    // #region rollback
    // There is nothing to undo: the change is no longer pending, and was never in the cache.
    const failure = saveFailure(variables.change, error)
    report(failure)
    cache.afterSave(failure.outcome !== 'rejected')
    // #endregion
  } finally {
    // Lets the cache collect the mutation.
    observer.reset()
  }
}

interface Changes {
  pending: Change[]
  actions: Pick<BoardActions, 'save' | 'remove' | 'undo'>
}

export function useChanges(cache: TaskCache, report: Report, options: StoreOptions): Changes {
  const [undoable, setUndoable] = useState<Variables[]>([])
  const saving = useMutationState({
    filters: { status: 'pending' },
    select: ({ state }: Mutation<unknown, Error, Variables>) => state.variables ?? [],
  })

  const [{ actions, sendDeletes }] = useState(() => {
    const undoTimers = new Map<string, Variables & { timer: ReturnType<typeof setTimeout> }>()
    const syncUndoable = (): void => setUndoable([...undoTimers.values()])
    let lastOrder = 0

    function save(change: Change, order = ++lastOrder): void {
      void mutate(cache, options.api, report, { change, order })
      // `useMutationState` is notified from a timer, by when React has reset a controlled checkbox.
      syncUndoable()
    }

    function remove(change: Change): void {
      const variables = { change, order: ++lastOrder }
      const timer = setTimeout(() => sendDelete(variables), options.undoMs)
      undoTimers.set(change.id, { ...variables, timer })
      syncUndoable()
    }

    function undo({ id }: Change): void {
      clearTimeout(undoTimers.get(id)?.timer)
      undoTimers.delete(id)
      syncUndoable()
    }

    function sendDelete({ change, order }: Variables): void {
      undo(change)
      save({ ...change, type: 'delete', undoable: false }, order)
    }

    return { actions: { save, remove, undo }, sendDeletes: () => undoTimers.forEach(sendDelete) }
  })

  // #region clean-up
  // Mutations go on after unmount, so only the deletes that can still be undone need sending.
  useEffect(() => sendDeletes, [sendDeletes])
  // #endregion

  const pending = useMemo(
    () =>
      [...saving.flat(), ...undoable].sort((a, b) => a.order - b.order).map(({ change }) => change),
    [saving, undoable],
  )
  return { pending, actions }
}
