import type { ConcernListing } from '../concerns.ts'

export const zustand: ConcernListing = {
  declarations: {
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
  },
  fromLibrary: {},
}
