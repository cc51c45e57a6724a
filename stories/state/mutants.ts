import type { AnyScenarioId } from '#src/scenarios/list'

interface Mutant {
  store: string
  bug: string
  edits: [file: string, from: string, to: string][]
  /** The check that must catch it. */
  check: string
}

/** For each scenario that the textbook passes, a bug in a real store that the scenario must catch. */
export const MUTANTS: Partial<Record<AnyScenarioId, Mutant>> = {
  load: {
    store: 'context-reducer',
    bug: 'the count includes tasks that are done',
    edits: [['shared/rows.ts', "filterKeys(rows, 'open')", "filterKeys(rows, 'all')"]],
    check: 'The page',
  },
  'load-fails': {
    store: 'redux-thunk',
    bug: 'a failed list request is swallowed',
    edits: [['redux-thunk/queries.ts', "type: 'list/loadFailed'", "type: 'ignored'"]],
    check: 'The alert',
  },
  'bad-reply': {
    store: 'zustand',
    bug: 'the cause is replaced by a generic message',
    edits: [['zustand/queries.ts', 'describeError(error)', "'Something went wrong.'"]],
    check: 'The alert',
  },
  debounce: {
    store: 'zustand',
    bug: 'a keystroke does not clear the last one’s timer',
    edits: [['zustand/queries.ts', 'clearTimeout(timer)', '']],
    check: 'The searches sent',
  },
  'stale-reply': {
    store: 'zustand',
    bug: 'an older request is not aborted',
    edits: [['zustand/queries.ts', 'controller?.abort()', '']],
    check: 'The rows',
  },
  'stale-failure': {
    store: 'zustand',
    bug: 'an older request may still report its failure',
    edits: [
      ['zustand/queries.ts', 'api.list(query, signal)', 'api.list(query)'],
      ['zustand/queries.ts', 'if (signal.aborted) return\n      store.setState', 'store.setState'],
    ],
    check: 'The alert',
  },
  optimistic: {
    store: 'redux-saga',
    bug: 'all tasks share one queue',
    edits: [
      ['redux-saga/mutations.ts', 'queues.get(change.row.key)', "queues.get('all')"],
      ['redux-saga/mutations.ts', 'queues.set(change.row.key', "queues.set('all'"],
    ],
    check: 'Whether the server has the task as done',
  },
  'two-boards': {
    store: 'zustand',
    bug: 'the store is made once for the module',
    edits: [
      ['zustand/index.tsx', 'function createBoard', 'let only\nfunction createBoard'],
      ['zustand/index.tsx', 'const store = createStore', 'const store = only ??= createStore'],
    ],
    check: 'The row “Send the invoice”',
  },
  'survives-a-bug': {
    store: 'redux-saga',
    bug: 'a saga catches only the errors that it expects',
    edits: [
      [
        'redux-saga/mutations.ts',
        '} catch (error) {',
        '} catch (error) { if (error instanceof TypeError) throw error;',
      ],
      ['redux-saga/state.ts', 'createSagaMiddleware()', 'createSagaMiddleware({ onError() {} })'],
    ],
    check: 'The alert',
  },
}
