import type { Change, Task } from '../../board'
import { isUndoable, sendChange } from '../shared/changes'
import { saveFailure } from '../shared/failures'
import { findTask } from '../shared/rows'
import { boardApi, type QueryApi, type Thunk } from './api'
import { selectListState } from './selectors'

const mutationsApi = boardApi.injectEndpoints({
  endpoints: (build) => ({
    saveChange: build.mutation<Task | null, Change>({
      async queryFn(change, { dispatch }: QueryApi) {
        try {
          return { data: (await dispatch(sendQueued(change))) ?? null }
        } catch (error) {
          const { message, outcome } = saveFailure(change, error)
          return { error: { message, outcome } }
        }
      },
      // A response contains the task, so only a save with an unknown outcome needs a refetch.
      invalidatesTags: (_task, error) => (error?.outcome === 'unknown' ? ['List'] : []),
    }),
  }),
})

export const { saveChange } = mutationsApi.endpoints

/** The key lets the next change find this mutation. Its result is kept by the slice. */
export function startSave(change: Change): Thunk<void> {
  return (dispatch) =>
    void dispatch(saveChange.initiate(change, { fixedCacheKey: change.id, track: false }))
}

/** Mutations run in parallel, so each one waits here for the previous one on the same task. */
function sendQueued(change: Change): Thunk<Promise<Task | undefined>> {
  return async (dispatch, getState, { api }) => {
    const { key } = change.row
    const queue = getState().board.pending.filter((it) => it.row.key === key && !isUndoable(it))
    const previous = queue[queue.findIndex(({ id }) => id === change.id) - 1]
    if (previous)
      await dispatch(mutationsApi.util.getRunningMutationThunk('saveChange', previous.id))
    return sendChange(api, change, findTask(selectListState(getState()), key)?.id)
  }
}
