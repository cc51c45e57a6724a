import { createEntityAdapter, createSlice, type PayloadAction } from '@reduxjs/toolkit'
import { shallowEqual } from 'react-redux'
import type { Task } from '../../board'
import type { TaskUpdate } from '../shared/changes'
import { accountSelected } from './list-slice'
import type { TaskEntry, TasksState } from './state'
import { fetchPage, saveChange } from './thunks'

// A selector sorts them. A `sortComparer` would go through the table for every live update.
const adapter = createEntityAdapter({ selectId: ({ task }: TaskEntry) => task.key })

function receive(state: TasksState, task: Task, from: 'list' | 'save'): void {
  const savedAt = from === 'save' ? state.requestCount : -1
  const entry = state.entities[task.key]
  if (!entry) return void adapter.addOne(state, { task, savedAt, isDeleted: false })
  // A key that is added again after a delete has a higher id.
  const order = task.id - entry.task.id || task.version - entry.task.version
  // With equal versions, a list loses only to a save that came while it was in flight.
  const isNewer = order === 0 ? from === 'save' || entry.savedAt < state.requestCount : order > 0
  if (isNewer && !shallowEqual(task, entry.task)) entry.task = task
  if (from === 'save') entry.savedAt = savedAt
}

const initialState: TasksState = adapter.getInitialState({
  deletedIds: {},
  requestCount: 0,
  trustedRequest: 0,
  keepSince: 0,
})

export const tasksSlice = createSlice({
  name: 'tasks',
  initialState,
  reducers: {
    updatesReceived(state, { payload }: PayloadAction<TaskUpdate[]>) {
      for (const update of payload) {
        if (update.type === 'saved') receive(state, update.task, 'save')
        else state.deletedIds[update.id] = true
      }
    },
    tasksPruned(state, { payload: keys }: PayloadAction<string[]>) {
      adapter.removeMany(state, keys)
      for (const entry of Object.values(state.entities)) {
        entry.isDeleted ||= entry.task.id in state.deletedIds
      }
      state.deletedIds = {}
    },
  },
  extraReducers: (builder) =>
    builder
      .addCase(accountSelected, (state) => {
        state.keepSince = state.requestCount + 1
      })
      .addCase(fetchPage.pending, (state, { meta }) => {
        state.requestCount++
        if (meta.arg.isTrusted) state.trustedRequest = state.requestCount
      })
      .addCase(fetchPage.fulfilled, (state, { payload, meta }) => {
        for (const task of payload.tasks) receive(state, task, 'list')
        if (meta.arg.kind !== 'more') state.keepSince = state.trustedRequest
      })
      .addCase(saveChange.pending, (state, { meta: { arg } }) => {
        const isAddedAgain = arg.type === 'add' && state.entities[arg.row.key]?.isDeleted
        if (isAddedAgain) adapter.removeOne(state, arg.row.key)
      })
      .addCase(saveChange.fulfilled, (state, { payload, meta }) => {
        // #region queue
        if (payload) receive(state, payload, 'save')
        else adapter.updateOne(state, { id: meta.arg.row.key, changes: { isDeleted: true } })
        // #endregion
      }),
})

export const { updatesReceived, tasksPruned } = tasksSlice.actions
