import type { ConcernListing } from '../concerns.ts'

export const textbook: ConcernListing = {
  declarations: {
    'bench/stores/textbook/store.tsx': { queue: ['save'], rollback: ['save'], undo: ['remove'] },
    'bench/stores/textbook/use-tasks.ts': { debounce: ['useDebounced', 'q'] },
  },
  fromLibrary: {},
}
