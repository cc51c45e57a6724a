import {
  createAction,
  createSlice,
  original,
  prepareAutoBatched,
  type PayloadAction,
} from '@reduxjs/toolkit'
import type { Change, Task } from '../../board'
import { isUndoable, withoutChange } from '../shared/changes'
import { dropResolvedFailures, withSocketFailure } from '../shared/failures'
import { firstPage, applyDeleted, applySaved, NO_SERVER_UPDATES } from '../shared/rows'
import type { BoardState } from './api'
import { listTasks } from './queries'
import { saveChange } from './mutations'

export const mounted = createAction('board/mounted')
export const unmounted = createAction('board/unmounted')
export const refreshRequested = createAction('board/refreshRequested')

export function initialState(owner: string): BoardState {
  return {
    search: '',
    typing: false,
    query: { owner, q: '' },
    latestRequestId: 0,
    listedRequestId: 0,
    serverUpdates: NO_SERVER_UPDATES,
    pending: [],
    failures: [],
  }
}

function settleSearch(state: BoardState): void {
  state.query.q = state.search.trim()
  state.typing = false
}

function removeResolvedFailures(state: BoardState, listed: Task[] = []): void {
  const results = firstPage({ tasks: listed }, state.query.q, state.latestRequestId)
  state.failures = dropResolvedFailures(state.failures, {
    results,
    serverUpdates: state.serverUpdates,
  })
}

export const boardSlice = createSlice({
  name: 'board',
  initialState: initialState(''),
  reducers: {
    accountSelected(state, { payload: owner }: PayloadAction<string>) {
      state.query.owner = owner
      state.listedRequestId = state.latestRequestId + 1
      settleSearch(state)
    },
    searchChanged(state, { payload: text }: PayloadAction<string>) {
      state.search = text
      state.typing = true
    },
    searchSettled: settleSearch,
    /** A delete is dispatched twice: first as undoable, then again when its undo window closes. */
    changeMade(state, { payload: change }: PayloadAction<Change>) {
      state.pending = [...withoutChange(state.pending, change), change]
    },
    changeUndone(state, { payload: change }: PayloadAction<Change>) {
      // The undo window may have closed since the button was rendered.
      state.pending = state.pending.filter((it) => it.id !== change.id || !isUndoable(it))
    },
    failureDismissed(state, { payload: id }: PayloadAction<string>) {
      state.failures = state.failures.filter((failure) => failure.id !== id)
    },
    // Socket messages come in bursts. For these, the store notifies subscribers once per frame.
    taskSaved: {
      prepare: prepareAutoBatched<Task>(),
      reducer(state, { payload: task }: PayloadAction<Task>) {
        // Searching the draft would make a proxy for every entry.
        state.serverUpdates = applySaved(original(state).serverUpdates, task, state.latestRequestId)
        removeResolvedFailures(state)
      },
    },
    taskDeleted: {
      prepare: prepareAutoBatched<number>(),
      reducer(state, { payload: id }: PayloadAction<number>) {
        state.serverUpdates = applyDeleted(state.serverUpdates, id, state.latestRequestId)
      },
    },
    socketFailed(state, { payload: message }: PayloadAction<string>) {
      state.failures = withSocketFailure(state.failures, message)
    },
  },
  // Matchers update the slice in the same action as the cache, so no render sees only one of them.
  extraReducers(builder) {
    builder
      .addMatcher(listTasks.matchPending, (state, { meta: { arg } }) => {
        if (arg.startReason !== 'nextPage') state.latestRequestId++
      })
      .addMatcher(listTasks.matchFulfilled, (state, { meta: { arg }, payload }) => {
        const isCurrentAccount = arg.originalArgs.owner === state.query.owner
        if (isCurrentAccount && arg.startReason !== 'nextPage')
          state.listedRequestId = state.latestRequestId
        const listed = payload.pages.flatMap(({ tasks }) => tasks)
        removeResolvedFailures(state, listed)
      })
      .addMatcher(saveChange.matchFulfilled, (state, { meta, payload: task }) => {
        // #region queue
        const change = meta.arg.originalArgs
        const { serverUpdates, latestRequestId } = state
        state.pending = withoutChange(state.pending, change)
        state.serverUpdates = task
          ? applySaved(serverUpdates, task, latestRequestId)
          : applyDeleted(serverUpdates, change.row.key, latestRequestId)
        removeResolvedFailures(state)
        // #endregion
      })
      .addMatcher(saveChange.matchRejected, (state, { meta, payload, error }) => {
        // #region rollback
        // Removing the pending change is the rollback: the row shows the confirmed value again.
        const change = meta.arg.originalArgs
        state.pending = withoutChange(state.pending, change)
        state.failures.push({ id: change.id, change, message: (payload ?? error).message ?? '' })
        if (payload?.outcome === 'not-found') {
          state.serverUpdates = applyDeleted(
            state.serverUpdates,
            change.row.key,
            state.latestRequestId,
          )
        }
        removeResolvedFailures(state)
        // #endregion
      })
  },
})
