import type { Change, Task } from '../../board'
import { isSaving, sendChange } from '../shared/changes'
import { saveFailure } from '../shared/failures'
import { boardApi, getBoard, getExtra, type QueryApi } from './api'
import { toUpdate } from './history'
import { dismissSavedAdds, updateLists } from './queries'
import { boardSlice } from './state'

const { changeSettled, failureReported } = boardSlice.actions

const mutationsApi = boardApi.injectEndpoints({
  endpoints: (build) => ({
    saveChange: build.mutation<Task | null, Change>({
      async queryFn(change, { dispatch }: QueryApi) {
        try {
          return { data: (await sendChange(dispatch(getExtra).api, change, undefined)) ?? null }
        } catch (error) {
          const { message, outcome } = saveFailure(change, error)
          return { error: { message, outcome } }
        }
      },

      async onQueryStarted(change, { dispatch, queryFulfilled }) {
        const { history } = dispatch(getExtra)
        await queryFulfilled.then(
          // #region queue
          ({ data: task }) => {
            const { id, key } = change.row
            const update = task ? toUpdate(task) : id !== undefined && { id, key }
            if (update && history.record(update)) dispatch(updateLists([update]))
          },
          // #endregion
          // #region rollback
          // eslint-disable-next-line @typescript-eslint/use-unknown-in-catch-callback-variable -- RTK Query types this rejection
          ({ error, isUnhandledError }) => {
            const { message, outcome } = isUnhandledError ? saveFailure(change, error) : error
            history.isStale ||= outcome !== 'rejected'
            dispatch(failureReported({ id: change.id, change, message, outcome }))
            dispatch(dismissSavedAdds)
          },
        )
        // The change was never in the cache, so after a failure this is the whole rollback.
        dispatch(changeSettled(change))

        const { pending, query } = dispatch(getBoard)
        if (history.isStale && !isSaving(pending)) {
          dispatch(boardApi.util.invalidateTags([{ type: 'List', id: query.owner }]))
        }
        // #endregion
      },
    }),
  }),
})

export const { saveChange } = mutationsApi.endpoints
