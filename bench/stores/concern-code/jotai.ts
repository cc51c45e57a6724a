import type { ConcernListing } from '../concerns.ts'

export const jotai: ConcernListing = {
  declarations: {
    'src/stores/jotai/delay.ts': { debounce: ['delay'] },
    'src/stores/jotai/live-updates.ts': {
      socket: ['applyMessagesAtom', 'connectionAtom', 'liveUpdatesAtom'],
    },
    'src/stores/jotai/queries.ts': {
      'clean-up': ['queriesMountedAtom'],
      latest: ['requestAtom', 'responseAtom', 'loadAtom'],
    },
    'src/stores/jotai/mutations.ts': {
      'clean-up': ['flushOnUnmountAtom'],
      queue: ['confirmAtom', 'sendQueuedAtom', 'saveAtom'],
      rollback: ['failAtom'],
      undo: ['undoTimersAtom', 'stopUndoTimerAtom', 'endUndoWindowAtom', 'removeAtom', 'undoAtom'],
    },
  },
  fromLibrary: {
    socket: ['onMount'],
    latest: ['signal'],
    debounce: ['signal'],
    'clean-up': ['onMount'],
  },
}
