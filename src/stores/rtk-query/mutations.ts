import type { Change, Task } from '../../board'
import { isUndoable, sendChange } from '../shared/changes'
import { saveFailure } from '../shared/failures'
import { findTask } from '../shared/rows'
import { boardApi, type QueryApi, type Thunk } from './api'
import { selectReading } from './selectors'

const writingApi = boardApi.injectEndpoints({
  endpoints: (build) => ({
    saveChange: build.mutation<Task | null, Change>({
      async queryFn(change, { dispatch }: QueryApi) {
        try {
          return { data: (await dispatch(sendInTurn(change))) ?? null }
        } catch (error) {
          const { message, outcome } = saveFailure(change, error)
          return { error: { message, outcome } }
        }
      },
      // A response carries the task. Only a save whose fate is unknown is worth a new list.
      invalidatesTags: (_task, error) => (error?.outcome === 'unknown' ? ['List'] : []),
    }),
  }),
})

export const { saveChange } = writingApi.endpoints

/** The key lets the next change find this mutation. Its result is kept by the slice. */
export function startSave(change: Change): Thunk<void> {
  return (dispatch) =>
    void dispatch(saveChange.initiate(change, { fixedCacheKey: change.id, track: false }))
}

/** Mutations run side by side, so each waits for the one before it on the same task. */
function sendInTurn(change: Change): Thunk<Promise<Task | undefined>> {
  return async (dispatch, getState, { api }) => {
    const { key } = change.row
    const line = getState().board.pending.filter((it) => it.row.key === key && !isUndoable(it))
    const ahead = line[line.findIndex(({ id }) => id === change.id) - 1]
    if (ahead) await dispatch(writingApi.util.getRunningMutationThunk('saveChange', ahead.id))
    return sendChange(api, change, findTask(selectReading(getState()), key)?.id)
  }
}
