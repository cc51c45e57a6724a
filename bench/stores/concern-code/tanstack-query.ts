import type { ConcernListing } from '../concerns.ts'

export const tanstackQuery: ConcernListing = {
  declarations: {
    'src/stores/tanstack-query/lists.ts': { latest: ['refresh'] },
    'src/stores/tanstack-query/live-updates.ts': { socket: ['useLiveUpdates'] },
    'src/stores/tanstack-query/queries.ts': { latest: ['useReadState', 'list'] },
    'src/stores/tanstack-query/mutations.ts': {
      queue: ['mutate'],
      rollback: ['onError'],
      undo: ['stopWaiting', 'endUndoWindow', 'remove'],
    },
  },
  fromLibrary: {
    latest: ['cancelQueries', 'queryKey', 'signal'],
    queue: ['scope'],
    rollback: ['useMutationState'],
    'clean-up': ['observers'],
  },
}
