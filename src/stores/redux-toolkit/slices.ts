import { combineSlices, createSlice, type PayloadAction } from '@reduxjs/toolkit'
import type { Change, Task } from '../../board'
import { isUndoable } from '../shared/changes'
import { socketClosed, socketFailed, socketOpened, taskDeleted, taskSaved } from './actions'
import {
  changesAdapter,
  failuresAdapter,
  tasksAdapter,
  type KeyOrId,
  type ListState,
  type TasksState,
} from './state'
import { fetchPage, saveChange } from './thunks'

export const initialList = (account: string): ListState => ({
  account,
  search: '',
  read: { status: 'loading', kind: 'refresh' },
  shown: { q: '', loaded: false },
  reconnecting: false,
})

const list = createSlice({
  name: 'list',
  initialState: initialList(''),
  reducers: {
    accountSelected(state, { payload }: PayloadAction<string>) {
      state.account = payload
      state.shown = { q: state.search.trim(), loaded: false }
    },
    searchChanged(state, { payload }: PayloadAction<string>) {
      state.search = payload
      state.read = { status: 'loading', kind: 'search' }
    },
  },
  extraReducers: (builder) =>
    builder
      .addCase(fetchPage.pending, (state, { meta }) => {
        // #region latest
        state.read = { status: 'loading', kind: meta.arg }
        // #endregion
      })
      .addCase(fetchPage.fulfilled, (state, { payload }) => {
        // #region latest
        state.read = { status: 'idle' }
        state.shown = { q: state.search.trim(), loaded: true, cursor: payload.cursor }
        // #endregion
      })
      .addCase(fetchPage.rejected, (state, { payload, meta }) => {
        // #region latest
        // An aborted request has no payload, and is rejected after the next request's `pending`.
        if (payload) state.read = { status: 'error', kind: meta.arg, message: payload }
        // #endregion
      })
      .addCase(socketOpened, (state) => {
        state.reconnecting = false
      })
      .addCase(socketClosed, (state) => {
        state.reconnecting = true
      }),
})
export const { accountSelected, searchChanged } = list.actions

function applySaved(state: TasksState, task: Task): void {
  const known = state.entities[task.key]
  if (known && known.version > task.version) return
  tasksAdapter.setOne(state, task)
  for (const keys of [state.newerThanList, state.newerThanRequest]) {
    if (!keys.includes(task.key)) keys.push(task.key)
  }
}

function applyDeleted(state: TasksState, keyOrId: KeyOrId): void {
  state.deleted.push(keyOrId)
  state.deletedSinceRequest.push(keyOrId)
}

const noTasks: TasksState = tasksAdapter.getInitialState({
  listed: {},
  newerThanList: [],
  newerThanRequest: [],
  deleted: [],
  deletedSinceRequest: [],
})

const tasks = createSlice({
  name: 'tasks',
  initialState: noTasks,
  reducers: {},
  extraReducers: (builder) =>
    builder
      .addCase(accountSelected, (state) => {
        state.listed = {}
        state.newerThanList = []
      })
      .addCase(fetchPage.pending, (state, { meta }) => {
        state.deletedSinceRequest = []
        if (meta.arg !== 'more') state.newerThanRequest = []
      })
      .addCase(fetchPage.fulfilled, (state, { payload, meta }) => {
        if (meta.arg !== 'more') {
          state.listed = {}
          state.newerThanList = [...state.newerThanRequest]
        }
        for (const { key, title } of payload.tasks) state.listed[key] = title
        // A page that was requested later overrides a 404, which may have come from a proxy.
        const present = new Set(payload.tasks.flatMap(({ key, id }) => [key, id]))
        state.deleted = state.deleted.filter(
          (it) => !present.has(it) || state.deletedSinceRequest.includes(it),
        )
        // A page may be older than a save that was confirmed while the page was in flight.
        const isOutdated = ({ key, version }: Task): boolean =>
          state.newerThanList.includes(key) && version <= (state.entities[key]?.version ?? -1)
        tasksAdapter.setMany(
          state,
          payload.tasks.filter((task) => !isOutdated(task)),
        )
      })
      .addCase(saveChange.fulfilled, (state, { payload, meta }) => {
        // #region queue
        if (payload) applySaved(state, payload)
        else applyDeleted(state, meta.arg.row.key)
        // #endregion
      })
      .addCase(saveChange.rejected, (state, { payload, meta }) => {
        if (payload?.outcome === 'not-found') applyDeleted(state, meta.arg.row.key)
      })
      .addCase(taskSaved, (state, { payload }) => applySaved(state, payload))
      .addCase(taskDeleted, (state, { payload }) => applyDeleted(state, payload)),
})

const changes = createSlice({
  name: 'changes',
  initialState: changesAdapter.getInitialState(),
  reducers: {
    changeMade: (state, { payload }: PayloadAction<Change>) =>
      changesAdapter.addOne(state, payload),
    changeUndone(state, { payload: id }: PayloadAction<Change['id']>) {
      // The undo window may have closed since the button was rendered.
      const change = state.entities[id]
      if (change && isUndoable(change)) changesAdapter.removeOne(state, id)
    },
    undoEnded(state, { payload: id }: PayloadAction<Change['id']>) {
      changesAdapter.updateOne(state, { id, changes: { undoable: false } })
    },
  },
  extraReducers: (builder) =>
    // #region rollback
    // Removing the pending change is the rollback: the row shows the confirmed value again.
    builder.addMatcher(saveChange.settled, (state, { meta }) => {
      changesAdapter.removeOne(state, meta.arg.id)
    }),
  // #endregion
})
export const { changeMade, changeUndone, undoEnded } = changes.actions

const failures = createSlice({
  name: 'failures',
  initialState: failuresAdapter.getInitialState(),
  reducers: {
    failureDismissed: (state, { payload }: PayloadAction<string>) =>
      failuresAdapter.removeOne(state, payload),
  },
  extraReducers: (builder) =>
    builder
      .addCase(saveChange.rejected, (state, { payload }) => {
        // #region rollback
        if (payload) failuresAdapter.addOne(state, payload)
        // #endregion
      })
      .addCase(socketFailed, (state, { payload }) => {
        // A fixed id, so that many bad messages show as one error.
        failuresAdapter.setOne(state, { id: 'socket', message: payload })
      }),
})
export const { failureDismissed } = failures.actions

export const reducer = combineSlices(list, tasks, changes, failures)
