import type { ConcernListing } from '../concerns.ts'

export const zustand: ConcernListing = {
  declarations: {
    'src/stores/zustand/live-updates.ts': {
      socket: ['createLiveUpdatesSlice'],
      'clean-up': ['disconnect'],
    },
    'src/stores/zustand/queries.ts': {
      latest: ['fetchPage', 'cancel', 'load'],
      debounce: ['cancel'],
      'clean-up': ['stop'],
    },
    'src/stores/zustand/mutations.ts': {
      queue: ['firstQueued', 'send'],
      rollback: ['rollBack'],
      undo: ['stopUndoTimer', 'endUndoWindow', 'remove', 'undo'],
    },
  },
  fromLibrary: {},
}
