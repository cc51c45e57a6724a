import type { ConcernListing } from '../concerns.ts'

export const rtkQuery: ConcernListing = {
  declarations: {
    'src/stores/rtk-query/index.tsx': { 'clean-up': ['Subscriptions'] },
    'src/stores/rtk-query/live-updates.ts': { socket: ['liveApi'] },
    'src/stores/rtk-query/queries.ts': { latest: ['queryFn'] },
    'src/stores/rtk-query/selectors.ts': { latest: ['selectReadState'] },
    'src/stores/rtk-query/state.ts': { undo: ['changeMade', 'changeUndone'] },
    'src/stores/rtk-query/mutations.ts': {
      queue: ['queryFn', 'startSave', 'sendQueued'],
      rollback: ['invalidatesTags'],
    },
  },
  fromLibrary: {
    'clean-up': ['subscriptions', 'resetApiState', 'cacheEntryRemoved'],
    latest: ['abort', 'cancelActiveListeners'],
    debounce: ['cancelActiveListeners', 'delay'],
    undo: ['take'],
    socket: ['onCacheEntryAdded'],
    queue: ['getRunningMutationThunk'],
    rollback: ['invalidatesTags'],
  },
}
