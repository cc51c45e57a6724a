import type { ConcernListing } from '../concerns.ts'

export const tanstackQuery: ConcernListing = {
  declarations: {
    'src/stores/tanstack-query/live-updates.ts': { socket: ['useLiveUpdates'] },
    'src/stores/tanstack-query/queries.ts': { latest: ['list', 'read'], debounce: ['useIsTyping'] },
    'src/stores/tanstack-query/mutations.ts': {
      queue: ['mutate'],
      undo: ['remove', 'undo', 'sendDelete'],
    },
  },
  fromLibrary: {
    latest: ['cancelQueries', 'queryKey', 'signal'],
    queue: ['scope'],
    rollback: ['useMutationState'],
    'clean-up': ['observers'],
  },
}
