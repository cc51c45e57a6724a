import { createEntityAdapter, createSlice, type PayloadAction } from '@reduxjs/toolkit'
import { shallowEqual } from 'react-redux'
import type { Task } from '../../board'
import { matchesSearch } from '../../board/title'
import type { TaskUpdate } from '../shared/changes'
import { accountSelected } from './actions'
import type { TaskEntry, TasksState } from './state'
import { fetchPage, saveChange } from './thunks'

const adapter = createEntityAdapter({ selectId: ({ task }: TaskEntry) => task.key })

const belongs = ({ shown }: TasksState, { id, owner, title }: Task): boolean =>
  owner === shown.owner && id > (shown.cursor ?? -Infinity) && matchesSearch(title, shown.q)

/** Keeps the newer version. Returns whether the list's keys need updating. */
function receive(state: TasksState, task: Task, from: 'list' | 'save'): boolean {
  const entry = state.entities[task.key] ?? {
    task,
    inList: false,
    isDeleted: false,
    savedDuring: -1,
  }
  const { task: known, inList } = entry
  // A key that is added again after a delete has a higher id.
  const order = task.id - known.id || task.version - known.version
  // With equal versions, a list loses only to a save that came while it was in flight.
  const isNewer =
    order === 0 ? from === 'save' || entry.savedDuring < state.requestCount : order > 0
  if (isNewer && !shallowEqual(task, known)) entry.task = task
  if (from === 'save') entry.savedDuring = state.requestCount
  // If the server listed this title, trust its search over ours.
  const listedTitle = from === 'list' ? task.title : inList && known.title
  entry.inList =
    !entry.isDeleted && (entry.task.title === listedTitle || belongs(state, entry.task))
  if (!state.entities[task.key]) adapter.addOne(state, entry)
  return entry.inList !== inList || entry.task.id !== known.id
}

/** Runs only when a row may have come or gone. A `sortComparer` would run for every update. */
function updateKeys(state: TasksState): void {
  const entries = Object.values(state.entities).filter(({ inList }) => inList)
  for (const entry of entries) entry.inList = !(entry.task.id in state.deletedIds)
  const tasks = entries.flatMap(({ task: { id, key }, inList }) => (inList ? { id, key } : []))
  state.keys = tasks.sort((a, b) => b.id - a.id).map(({ key }) => key)
}

export const initialTasks = (owner: string): TasksState =>
  adapter.getInitialState({
    keys: [],
    shown: { owner, q: '', loaded: false },
    deletedIds: {},
    requestCount: 0,
    trustedRequest: 0,
  })

export const tasksSlice = createSlice({
  name: 'tasks',
  initialState: initialTasks(''),
  reducers: {
    updatesReceived(state, { payload }: PayloadAction<TaskUpdate[]>) {
      let keysChanged = false
      for (const update of payload) {
        if (update.type === 'deleted') state.deletedIds[update.id] = true
        if (update.type === 'deleted' || receive(state, update.task, 'save')) keysChanged = true
      }
      if (keysChanged) updateKeys(state)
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
      .addCase(accountSelected, (state, { payload: owner }) => {
        for (const entry of Object.values(state.entities)) entry.inList = false
        state.keys = []
        state.shown = { owner, q: state.shown.q, loaded: false }
      })
      .addCase(fetchPage.pending, (state, { meta }) => {
        state.requestCount++
        if (meta.arg.isTrusted) state.trustedRequest = state.requestCount
      })
      .addCase(fetchPage.fulfilled, (state, { payload: { tasks, q, cursor }, meta }) => {
        state.shown = { owner: state.shown.owner, q, cursor, loaded: true }
        // Besides the earlier pages, what has been saved since the last trusted request stays.
        for (const entry of Object.values(state.entities)) {
          const isRecent = entry.savedDuring >= state.trustedRequest && !entry.isDeleted
          entry.inList =
            (meta.arg.kind === 'more' && entry.inList) || (isRecent && belongs(state, entry.task))
        }
        for (const task of tasks) receive(state, task, 'list')
        updateKeys(state)
      })
      .addCase(saveChange.pending, (state, { meta: { arg } }) => {
        const isAddedAgain = arg.type === 'add' && state.entities[arg.row.key]?.isDeleted
        if (isAddedAgain) adapter.removeOne(state, arg.row.key)
      })
      .addCase(saveChange.fulfilled, (state, { payload, meta }) => {
        // #region queue
        const deleted = { id: meta.arg.row.key, changes: { isDeleted: true, inList: false } }
        if (!payload) adapter.updateOne(state, deleted)
        if (!payload || receive(state, payload, 'save')) updateKeys(state)
        // #endregion
      }),
})

export const { updatesReceived, tasksPruned } = tasksSlice.actions
