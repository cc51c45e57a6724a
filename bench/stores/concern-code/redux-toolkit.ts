import type { ConcernListing } from '../concerns.ts'

export const reduxToolkit: ConcernListing = {
  declarations: {
    'src/stores/redux-toolkit/provider.tsx': { 'clean-up': ['open'] },
    'src/stores/redux-toolkit/live-updates.ts': { socket: ['listenToSocket'] },
    'src/stores/redux-toolkit/changes-slice.ts': { undo: ['changeUndone', 'undoEnded'] },
    'src/stores/redux-toolkit/thunks.ts': { latest: ['fetchPage'], queue: ['saveChange'] },
  },
  fromLibrary: {
    'clean-up': ['cancelActive'],
    socket: ['take', 'delay'],
    latest: ['cancelActiveListeners', 'createAsyncThunk'],
    debounce: ['cancelActiveListeners', 'delay'],
    rollback: ['settled'],
    queue: ['condition'],
    undo: ['condition'],
  },
}
