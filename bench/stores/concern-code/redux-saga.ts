import type { ConcernListing } from '../concerns.ts'

export const reduxSaga: ConcernListing = {
  declarations: {
    'src/stores/redux-saga/live-updates.ts': {
      socket: ['readSocket', 'stayConnected', 'watchSocket'],
    },
    'src/stores/redux-saga/queries.ts': { latest: ['fetchPage'] },
    'src/stores/redux-saga/state.ts': { 'clean-up': ['whileMounted'] },
    'src/stores/redux-saga/mutations.ts': {
      queue: ['sendInTurn'],
      undo: ['isUndone', 'waitForUndo'],
    },
    'src/stores/shared/reducer.ts': {
      latest: ['startListRequest'],
    },
    'src/stores/shared/socket.ts': { socket: ['openSocket'] },
  },
  fromLibrary: {
    socket: ['eventChannel', 'race'],
    latest: ['takeLatest'],
    debounce: ['delay', 'takeLatest'],
    'clean-up': ['race'],
    queue: ['take'],
    undo: ['race'],
  },
}
