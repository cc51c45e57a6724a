import type { ConcernListing } from '../concerns.ts'

export const contextReducer: ConcernListing = {
  declarations: {
    'src/stores/context-reducer/live-updates.ts': { socket: ['useLiveUpdates'] },
    'src/stores/context-reducer/mutations.ts': {
      queue: ['queues', 'send', 'enqueue'],
      undo: ['undoable', 'remove'],
    },
    'src/stores/shared/reducer.ts': {
      latest: ['startListRequest'],
    },
    'src/stores/shared/socket.ts': { socket: ['openSocket'] },
  },
  fromLibrary: {},
}
