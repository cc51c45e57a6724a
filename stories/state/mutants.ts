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
    edits: [['context-reducer/index.tsx', "useRowKeys('open')", "useRowKeys('all')"]],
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
      ['zustand/queries.ts', 'if (signal.aborted) return', ''],
    ],
    check: 'The alert',
  },
  optimistic: {
    store: 'redux-saga',
    bug: 'all tasks share one queue',
    edits: [['shared/selectors.ts', 'change.row.key === key && !isUndoable', '!isUndoable']],
    check: 'Whether the server has the task as done',
  },
  'two-boards': {
    store: 'zustand',
    bug: 'the store is made once for the module',
    edits: [
      ['zustand/provider.tsx', 'export function', 'let only\nexport function'],
      ['zustand/provider.tsx', 'createBoardStore(options)', '(only ??= createBoardStore(options))'],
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

/** Bugs that the random schedules must find in their default number of runs. */
export const SCHEDULE_MUTANTS: Record<string, Mutant & { additional: boolean }> = {
  'no-queue': {
    store: 'redux-saga',
    bug: 'an edit does not wait for the one before it',
    edits: [['redux-saga/mutations.ts', 'while (', 'while (change.row.id === undefined && ']],
    check: 'Saves in flight',
    additional: false,
  },
  'list-wins': {
    store: 'redux-thunk',
    bug: 'a later list wins over a higher version',
    edits: [
      [
        'shared/merge.ts',
        '(isOutdated(task, known) || winsTie)',
        '(known.deleted || known.savedDuring === state.requestId)',
      ],
    ],
    check: 'The version of a row',
    additional: true,
  },
  'leaked-socket': {
    store: 'redux-thunk',
    bug: 'a socket that closed is not released',
    edits: [['shared/socket.ts', "=== 'closed') close()", "=== 'closed') isClosed = true"]],
    check: 'Calls of `listen`',
    additional: true,
  },
}
