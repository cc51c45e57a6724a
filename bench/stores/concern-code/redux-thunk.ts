import type { ConcernListing } from '../concerns.ts'

export const reduxThunk: ConcernListing = {
  declarations: {
    'src/stores/redux-thunk/provider.tsx': { 'clean-up': ['unmount'] },
    'src/stores/redux-thunk/live-updates.ts': { socket: ['connectSocket'] },
    'src/stores/redux-thunk/queries.ts': { latest: ['fetchPage', 'startListRequest'] },
    'src/stores/redux-thunk/mutations.ts': {
      queue: ['sendQueued'],
      undo: ['stopUndoTimer', 'endUndoWindow', 'remove'],
    },
    'src/stores/shared/reducer.ts': {
      latest: ['startListRequest'],
    },
    'src/stores/shared/socket.ts': { socket: ['openSocket'] },
  },
  fromLibrary: {},
}
