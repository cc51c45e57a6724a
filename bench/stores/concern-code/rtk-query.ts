import type { ConcernListing } from '../concerns.ts'

export const rtkQuery: ConcernListing = {
  declarations: {
    'src/stores/rtk-query/provider.tsx': { 'clean-up': ['Subscriptions'] },
    'src/stores/rtk-query/live-updates.ts': { socket: ['liveApi'] },
    'src/stores/rtk-query/mutations.ts': { queue: ['queryFn'] },
    'src/stores/rtk-query/selectors.ts': { latest: ['selectRead'] },
    'src/stores/rtk-query/state.ts': { undo: ['changeUndone', 'undoExpired'] },
  },
  fromLibrary: {
    'clean-up': ['keepUnusedDataFor', 'resetApiState', 'cacheEntryRemoved'],
    latest: ['infiniteQuery', 'abort', 'cancelActiveListeners'],
    debounce: ['cancelActiveListeners', 'delay'],
    undo: ['condition'],
    socket: ['onCacheEntryAdded', 'updateQueryData'],
    queue: ['condition', 'onQueryStarted'],
    rollback: ['onQueryStarted', 'invalidateTags'],
  },
}
