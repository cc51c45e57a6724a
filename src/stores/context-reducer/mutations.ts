import { useEffect, useMemo, useRef, type Dispatch } from 'react'
import type { BoardActions, Change, StoreOptions } from '../../board'
import { sendChange } from '../shared/changes'
import { saveFailure } from '../shared/failures'
import type { BoardAction } from '../shared/reducer'
import type { BoardState } from '../shared/state'

type Mutations = Pick<BoardActions, 'save' | 'remove' | 'undo'>

/** Mutations start in event handlers, not in effects, so they continue after the board unmounts. */
export function useMutations(
  state: BoardState,
  dispatch: Dispatch<BoardAction>,
  { api, undoMs }: StoreOptions,
): Mutations {
  // The last queued save of each task. It resolves to the task's id, because state stops updating
  // once the board unmounts.
  const queues = useRef(new Map<string, Promise<number | undefined>>())
  const undoable = useRef(new Map<string, { sendNow: () => void; cancel: () => void }>())

  const latest = useRef(state)
  useEffect(() => {
    latest.current = state
  })

  // #region clean-up
  useEffect(() => {
    const deletes = undoable.current
    return () => {
      for (const { sendNow } of deletes.values()) sendNow()
    }
  }, [])
  // #endregion

  return useMemo(() => {
    async function send(change: Change, earlierId?: number): Promise<number | undefined> {
      const id = earlierId ?? latest.current.tasks[change.row.key]?.task.id
      try {
        const task = await sendChange(api, change, id)
        dispatch({ type: 'change/saved', change, task })
        return task?.id
      } catch (error) {
        // #region rollback
        dispatch({ type: 'change/failed', failure: saveFailure(change, error) })
        // #endregion
        return id
      }
    }

    function enqueue(change: Change): void {
      const { key } = change.row
      const previous = queues.current.get(key) ?? Promise.resolve(undefined)
      const queue = previous.then((id) => send(change, id))
      queues.current.set(key, queue)
      // An add's entry stays, because the board may unmount before it has rendered the new id.
      void queue.then(() => {
        if (queues.current.get(key) === queue && change.type !== 'add') queues.current.delete(key)
      })
    }

    return {
      save(change) {
        dispatch({ type: 'change/made', change })
        enqueue(change)
      },
      remove(change) {
        const timer = setTimeout(sendNow, undoMs)
        function cancel(): void {
          clearTimeout(timer)
          undoable.current.delete(change.id)
        }
        function sendNow(): void {
          cancel()
          dispatch({ type: 'change/undoExpired', change })
          enqueue(change)
        }
        undoable.current.set(change.id, { sendNow, cancel })
        dispatch({ type: 'change/made', change })
      },
      undo(change) {
        // The timer may have fired since the last render.
        const waiting = undoable.current.get(change.id)
        if (!waiting) return
        waiting.cancel()
        dispatch({ type: 'change/undone', change })
      },
    }
  }, [api, undoMs, dispatch])
}
