import type { TaskPage } from '../../board'
import { isSaving } from '../shared/changes'
import { causeOf } from '../shared/failures'
import { boardApi, getBoard, getOptions, type QueryApi, type Search } from './api'

export const readingApi = boardApi.injectEndpoints({
  endpoints: (build) => ({
    listTasks: build.infiniteQuery<TaskPage & { q: string }, Search, number | null>({
      infiniteQueryOptions: {
        initialPageParam: null,
        getNextPageParam: (lastPage) => lastPage.cursor,
      },
      // One entry for an account, so that its rows stay on show while a new search loads.
      serializeQueryArgs: ({ queryArgs }) => ({ owner: queryArgs.owner }),
      providesTags: ['List'],

      async queryFn({ queryArg, pageParam }, { dispatch, signal }: QueryApi) {
        const { api, pageSize } = dispatch(getOptions)
        const query = { ...queryArg, limit: pageSize, cursor: pageParam ?? undefined }
        try {
          return { data: { ...(await api.list(query, signal)), q: query.q } }
        } catch (error) {
          return { error: { message: causeOf(error) } }
        }
      },

      // Nobody can say whether this list or a save under way is the newer, so read it again after.
      onQueryStarted(_search, { dispatch, startReason }) {
        if (startReason !== 'nextPage' && isSaving(dispatch(getBoard).pending)) {
          dispatch(boardApi.util.invalidateTags(['List']))
        }
      },
    }),
  }),
})

export const { listTasks } = readingApi.endpoints
