import type { ConcernListing } from '../concerns.ts'

export const reduxSaga: ConcernListing = {
  declarations: {
    'src/stores/redux-saga/live-updates.ts': {
      socket: ['openSocket', 'stayConnected', 'watchSocket'],
    },
    'src/stores/redux-saga/queries.ts': { latest: ['fetchPage'] },
    'src/stores/redux-saga/state.ts': { 'clean-up': ['whileMounted'] },
    'src/stores/redux-saga/mutations.ts': {
      queue: ['sendInOrder', 'queues'],
      undo: ['undoOf', 'isUndone'],
    },
    'src/stores/shared/reducer.ts': {
      latest: ['startListRequest'],
      socket: ['applySocketMessage'],
    },
  },
  fromLibrary: {
    socket: ['eventChannel', 'race'],
    latest: ['takeLatest'],
    debounce: ['delay', 'takeLatest'],
    'clean-up': ['race'],
    queue: ['channel'],
    undo: ['race'],
  },
}
