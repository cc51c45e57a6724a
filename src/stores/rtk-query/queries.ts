import { createEntityAdapter, type EntityState } from '@reduxjs/toolkit'
import type { Task } from '../../board'
import { matchesSearch } from '../../board/title'
import { isSaving } from '../shared/changes'
import { describeError } from '../shared/failures'
import { boardApi, getBoard, getExtra, type QueryApi, type Thunk } from './api'
import type { Update } from './history'
import { boardSlice, type Search } from './state'

export type Page = EntityState<Task, number> & { cursor?: number }

const { listLoaded, failureDismissed } = boardSlice.actions
const adapter = createEntityAdapter<Task>()

export const tasksOf = (pages: Page[]): Task[] =>
  pages.flatMap(({ entities }) => Object.values(entities))

export const queriesApi = boardApi.injectEndpoints({
  endpoints: (build) => ({
    listTasks: build.infiniteQuery<Page, Search, number | null>({
      infiniteQueryOptions: {
        initialPageParam: null,
        getNextPageParam: (lastPage) => lastPage.cursor,
      },
      providesTags: (_data, _error, { owner }) => [{ type: 'List', id: owner }],

      // #region latest
      async queryFn({ queryArg, pageParam }, { dispatch, signal }: QueryApi) {
        const { api, pageSize } = dispatch(getExtra)
        const query = { ...queryArg, limit: pageSize, cursor: pageParam ?? undefined }
        try {
          const { tasks, cursor } = await api.list(query, signal)
          return { data: adapter.getInitialState({ cursor }, tasks) }
        } catch (error) {
          return { error: { message: describeError(error) } }
        }
      },

      async onQueryStarted(query, { dispatch, queryFulfilled }) {
        const { history } = dispatch(getExtra)
        // An open socket reports every deletion. Otherwise, only the list can say what has gone.
        const trustList = history.isStale || !history.isSocketOpen
        // A late save response could bring back what has gone, so another list must follow it.
        const overlapsSave = (): boolean => trustList && isSaving(dispatch(getBoard).pending)
        history.isStale = overlapsSave()
        const reconcile = history.startList(trustList)

        // A failure is kept in the cache entry.
        const result = await queryFulfilled.catch(() => undefined)
        if (!result) return
        history.isStale ||= overlapsSave()
        dispatch(updateLists(reconcile(tasksOf(result.data.pages))))
        dispatch(listLoaded(query))
        // Before RTK 2.16, an invalidation is lost if it comes during an entry's first request.
        if (history.isStale && !isSaving(dispatch(getBoard).pending))
          dispatch(boardApi.util.invalidateTags([{ type: 'List', id: query.owner }]))
      },
      // #endregion
    }),
  }),
})

export const { listTasks } = queriesApi.endpoints

function updatePages(pages: Page[], { owner, q }: Search, { id, task }: Update): void {
  const page = pages.find(({ cursor }) => cursor === undefined || id > cursor)
  if (!page) return
  // If the server listed this title, trust its search over ours.
  const belongs =
    task?.owner === owner &&
    (matchesSearch(task.title, q) || task.title === page.entities[id]?.title)
  if (belongs) adapter.setOne(page, task)
  else adapter.removeOne(page, id)
}

/** Writes confirmed updates to every cached list. */
export function updateLists(updates: Update[]): Thunk {
  return (dispatch, getState, { history }) => {
    const { selectCachedArgsForQuery, updateQueryData } = queriesApi.util
    for (const query of selectCachedArgsForQuery(getState(), 'listTasks')) {
      dispatch(
        updateQueryData('listTasks', query, ({ pages }) => {
          for (const update of updates) updatePages(pages, query, update)
        }),
      )
    }
    dispatch(dismissSavedAdds)
    history.forgetOld()
  }
}

/** A failed add whose task has appeared was saved after all: only its response was lost. */
export const dismissSavedAdds: Thunk = (dispatch, getState, { history }) => {
  for (const { id, change } of getState().board.failures) {
    const isSaved = change?.type === 'add' && history.idOf(change.row.key) !== undefined
    if (isSaved) dispatch(failureDismissed(id))
  }
}
