import type { Concern } from './concerns.ts'

type ByConcern = Partial<Record<Concern, string[]>>

/**
 * By file, the declarations that deal with each concern. A part of a function is marked in place
 * instead, with a `#region` that has the concern's id.
 */
export const DECLARATIONS: Record<string, ByConcern> = {
  'bench/stores/textbook/store.tsx': { queue: ['save'], rollback: ['save'], undo: ['remove'] },
  'bench/stores/textbook/use-tasks.ts': { debounce: ['useDebounced', 'q'] },
  'src/stores/context-reducer/live-updates.ts': { socket: ['useLiveUpdates'] },
  'src/stores/context-reducer/queries.ts': { latest: ['fetchPage'] },
  'src/stores/context-reducer/mutations.ts': {
    queue: ['queues', 'send', 'enqueue'],
    undo: ['undoable', 'remove'],
  },
  'src/stores/jotai/delay.ts': { debounce: ['delay'] },
  'src/stores/jotai/live-updates.ts': {
    socket: ['onMessageAtom', 'connectionAtom', 'liveUpdatesAtom'],
  },
  'src/stores/jotai/queries.ts': {
    'clean-up': ['queriesMountedAtom'],
    latest: ['requestAtom', 'responseAtom', 'sendRequestAtom', 'showPageAtom', 'loadAtom'],
  },
  'src/stores/jotai/mutations.ts': {
    'clean-up': ['flushOnUnmountAtom'],
    queue: ['confirmAtom', 'busyKeysAtom', 'sendQueuedAtom'],
    rollback: ['failAtom'],
    undo: ['stopUndoTimerAtom', 'endUndoWindowAtom', 'removeAtom', 'undoAtom'],
  },
  'src/stores/redux-saga/live-updates.ts': {
    socket: ['openSocket', 'stayConnected', 'watchSocket'],
  },
  'src/stores/redux-saga/queries.ts': { latest: ['fetchPage'] },
  'src/stores/redux-saga/state.ts': { 'clean-up': ['whileMounted'] },
  'src/stores/redux-saga/mutations.ts': {
    queue: ['sendInOrder', 'queues'],
    undo: ['undoOf', 'isUndone'],
  },
  'src/stores/redux-thunk/index.tsx': { 'clean-up': ['unmount'] },
  'src/stores/redux-thunk/live-updates.ts': { socket: ['connect'] },
  'src/stores/redux-thunk/queries.ts': { latest: ['fetchPage', 'startListRequest'] },
  'src/stores/redux-thunk/mutations.ts': {
    queue: ['sendQueued'],
    undo: ['stopUndoTimer', 'endUndoWindow', 'remove'],
  },
  'src/stores/redux-toolkit/index.tsx': { 'clean-up': ['open'] },
  'src/stores/redux-toolkit/live-updates.ts': { socket: ['toAction', 'listenToSocket'] },
  'src/stores/redux-toolkit/slices.ts': { undo: ['changeUndone', 'undoEnded'] },
  'src/stores/redux-toolkit/thunks.ts': { latest: ['fetchPage'], queue: ['saveChange'] },
  'src/stores/rtk-query/index.tsx': { 'clean-up': ['Subscriptions'] },
  'src/stores/rtk-query/live-updates.ts': { socket: ['liveApi'] },
  'src/stores/rtk-query/queries.ts': { latest: ['queryFn'] },
  'src/stores/rtk-query/selectors.ts': { latest: ['selectReadState'] },
  'src/stores/rtk-query/state.ts': { undo: ['changeMade', 'changeUndone'] },
  'src/stores/rtk-query/mutations.ts': {
    queue: ['queryFn', 'startSave', 'sendQueued'],
    rollback: ['invalidatesTags'],
  },
  'src/stores/shared/reducer.ts': { latest: ['startListRequest'], socket: ['applySocketMessage'] },
  'src/stores/tanstack-query/lists.ts': { latest: ['refresh'] },
  'src/stores/tanstack-query/live-updates.ts': { socket: ['useLiveUpdates'] },
  'src/stores/tanstack-query/queries.ts': { latest: ['useReadState', 'list'] },
  'src/stores/tanstack-query/mutations.ts': {
    queue: ['mutate'],
    rollback: ['onError'],
    undo: ['stopWaiting', 'endUndoWindow', 'remove'],
  },
  'src/stores/zustand/index.tsx': { 'clean-up': ['open'] },
  'src/stores/zustand/live-updates.ts': { socket: ['startLiveUpdates'] },
  'src/stores/zustand/queries.ts': {
    latest: ['cancel', 'fetchPage', 'restart'],
    debounce: ['cancel'],
    'clean-up': ['stop'],
  },
  'src/stores/zustand/mutations.ts': {
    queue: ['sendQueued'],
    undo: ['stopUndoTimer', 'endUndoWindow', 'remove'],
    'clean-up': ['flush'],
  },
}

/** By store, the parts of its library that do some of the work. */
export const FROM_LIBRARY: Record<string, ByConcern> = {
  jotai: { socket: ['onMount'], latest: ['signal'], debounce: ['signal'], 'clean-up': ['onMount'] },
  'redux-saga': {
    socket: ['eventChannel', 'race'],
    latest: ['takeLatest'],
    debounce: ['delay', 'takeLatest'],
    'clean-up': ['race'],
    queue: ['channel'],
    undo: ['race'],
  },
  'redux-toolkit': {
    'clean-up': ['cancelActive'],
    socket: ['condition', 'delay'],
    latest: ['cancelActiveListeners', 'createAsyncThunk'],
    debounce: ['cancelActiveListeners', 'delay'],
    rollback: ['settled'],
    queue: ['condition'],
    undo: ['condition'],
  },
  'rtk-query': {
    'clean-up': ['subscriptions', 'resetApiState', 'cacheEntryRemoved'],
    latest: ['abort', 'cancelActiveListeners'],
    debounce: ['cancelActiveListeners', 'delay'],
    undo: ['take'],
    socket: ['onCacheEntryAdded'],
    queue: ['getRunningMutationThunk'],
    rollback: ['invalidatesTags'],
  },
  'tanstack-query': {
    latest: ['cancelQueries', 'queryKey', 'signal'],
    queue: ['scope'],
    rollback: ['useMutationState'],
    'clean-up': ['observers'],
  },
}
