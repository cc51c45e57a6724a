import type { TaskPage } from '../../board'
import { isSaving } from '../shared/changes'
import { describeError } from '../shared/failures'
import { boardApi, getBoard, getOptions, type QueryApi, type Search } from './api'

export const queriesApi = boardApi.injectEndpoints({
  endpoints: (build) => ({
    listTasks: build.infiniteQuery<TaskPage & { q: string }, Search, number | null>({
      infiniteQueryOptions: {
        initialPageParam: null,
        getNextPageParam: (lastPage) => lastPage.cursor,
      },
      // One cache entry per account, so that its rows stay visible while a new search loads.
      serializeQueryArgs: ({ queryArgs }) => ({ owner: queryArgs.owner }),
      providesTags: ['List'],

      async queryFn({ queryArg, pageParam }, { dispatch, signal }: QueryApi) {
        const { api, pageSize } = dispatch(getOptions)
        const query = { ...queryArg, limit: pageSize, cursor: pageParam ?? undefined }
        try {
          return { data: { ...(await api.list(query, signal)), q: query.q } }
        } catch (error) {
          return { error: { message: describeError(error) } }
        }
      },

      // This list may be older than a save in flight, so refetch it afterwards.
      onQueryStarted(_search, { dispatch, startReason }) {
        if (startReason !== 'nextPage' && isSaving(dispatch(getBoard).pending)) {
          dispatch(boardApi.util.invalidateTags(['List']))
        }
      },
    }),
  }),
})

export const { listTasks } = queriesApi.endpoints
