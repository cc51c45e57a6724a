import {
  createAction,
  createSlice,
  original,
  prepareAutoBatched,
  type PayloadAction,
} from '@reduxjs/toolkit'
import type { Change, Task } from '../../board'
import { isUndoable, without } from '../shared/changes'
import { dropResolvedFailures, withSocketFailure } from '../shared/failures'
import { firstPage, applyDeleted, applySaved, NO_SERVER_UPDATES } from '../shared/rows'
import type { BoardState } from './api'
import { listTasks } from './queries'
import { saveChange } from './mutations'

export const opened = createAction('board/opened')
export const left = createAction('board/left')
export const refreshRequested = createAction('board/refreshRequested')

export function initialState(owner: string): BoardState {
  return {
    search: '',
    typing: false,
    query: { owner, q: '' },
    reads: 0,
    listedRead: 0,
    news: NO_SERVER_UPDATES,
    pending: [],
    failures: [],
  }
}

function settleSearch(state: BoardState): void {
  state.query.q = state.search.trim()
  state.typing = false
}

function removeResolvedFailures(state: BoardState, listed: Task[] = []): void {
  const results = firstPage({ tasks: listed }, state.query.q, state.reads)
  state.failures = dropResolvedFailures(state.failures, { results, news: state.news })
}

export const boardSlice = createSlice({
  name: 'board',
  initialState: initialState(''),
  reducers: {
    accountSelected(state, { payload: owner }: PayloadAction<string>) {
      state.query.owner = owner
      state.listedRead = state.reads + 1
      settleSearch(state)
    },
    searchChanged(state, { payload: text }: PayloadAction<string>) {
      state.search = text
      state.typing = true
    },
    searchSettled: settleSearch,
    /** A delete is made twice: as undoable, and for good when its time ends. */
    changeMade(state, { payload: change }: PayloadAction<Change>) {
      state.pending = [...without(state.pending, change), change]
    },
    changeUndone(state, { payload: change }: PayloadAction<Change>) {
      // The undo time may have ended since the button was rendered.
      state.pending = state.pending.filter((it) => it.id !== change.id || !isUndoable(it))
    },
    failureDismissed(state, { payload: id }: PayloadAction<string>) {
      state.failures = state.failures.filter((failure) => failure.id !== id)
    },
    // Frames come in bursts. For these, the store tells its subscribers once in an animation frame.
    heardSaved: {
      prepare: prepareAutoBatched<Task>(),
      reducer(state, { payload: task }: PayloadAction<Task>) {
        // Searching the draft would make a proxy for every entry.
        state.news = applySaved(original(state).news, task, state.reads)
        removeResolvedFailures(state)
      },
    },
    heardDeleted: {
      prepare: prepareAutoBatched<number>(),
      reducer(state, { payload: id }: PayloadAction<number>) {
        state.news = applyDeleted(state.news, id, state.reads)
      },
    },
    socketFailed(state, { payload: message }: PayloadAction<string>) {
      state.failures = withSocketFailure(state.failures, message)
    },
  },
  // Matchers change the slice in the same action as the cache, so no render falls between the two.
  extraReducers(builder) {
    builder
      .addMatcher(listTasks.matchPending, (state, { meta: { arg } }) => {
        if (arg.startReason !== 'nextPage') state.reads++
      })
      .addMatcher(listTasks.matchFulfilled, (state, { meta: { arg }, payload }) => {
        const isOnShow = arg.originalArgs.owner === state.query.owner
        if (isOnShow && arg.startReason !== 'nextPage') state.listedRead = state.reads
        const listed = payload.pages.flatMap(({ tasks }) => tasks)
        removeResolvedFailures(state, listed)
      })
      .addMatcher(saveChange.matchFulfilled, (state, { meta, payload: task }) => {
        // #region queue
        const change = meta.arg.originalArgs
        const { news, reads } = state
        state.pending = without(state.pending, change)
        state.news = task
          ? applySaved(news, task, reads)
          : applyDeleted(news, change.row.key, reads)
        removeResolvedFailures(state)
        // #endregion
      })
      .addMatcher(saveChange.matchRejected, (state, { meta, payload, error }) => {
        // #region rollback
        // There is no patch to undo: without the change, the row shows what is confirmed.
        const change = meta.arg.originalArgs
        state.pending = without(state.pending, change)
        state.failures.push({ id: change.id, change, message: (payload ?? error).message ?? '' })
        if (payload?.outcome === 'gone') {
          state.news = applyDeleted(state.news, change.row.key, state.reads)
        }
        removeResolvedFailures(state)
        // #endregion
      })
  },
})
