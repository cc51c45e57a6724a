import type {
  Change,
  Failure,
  TaskPage,
  ReadKind,
  ReadState,
  SocketMessage,
  Task,
} from '../../board'
import { endUndo, isSaving, isUndoable, without } from './changes'
import { dropResolvedFailures, withSocketFailure, type SaveFailure } from './failures'
import { canLoadMore } from './list-query'
import {
  firstPage,
  applyDeleted,
  applySaved,
  nextPage,
  NO_SERVER_UPDATES,
  noResults,
  type Layers,
} from './rows'

export interface BoardState extends Layers {
  search: string
  read: ReadState
  /** Counts reads from the top of the list, so that it is the number of the latest. */
  reads: number
  /** The list may be wrong: a save's fate is unknown, or it was read while a save was under way. */
  unsure: boolean
  failures: Failure[]
  reconnecting: boolean
}

export type BoardAction =
  | { type: 'board/opened' }
  | { type: 'board/left' }
  | { type: 'list/accountSelected'; account: string }
  | { type: 'list/searchChanged'; text: string }
  | { type: 'list/refreshRequested' }
  | { type: 'list/moreRequested' }
  | { type: 'list/pageLoaded'; read: number; page: TaskPage }
  | { type: 'list/readFailed'; read: number; message: string }
  | { type: 'change/made'; change: Change }
  | { type: 'change/undone'; change: Change }
  | { type: 'change/undoExpired'; change: Change }
  | { type: 'change/saved'; change: Change; task: Task | undefined }
  | { type: 'change/failed'; failure: SaveFailure }
  | { type: 'failure/dismissed'; id: string }
  | { type: 'socket/heard'; message: SocketMessage }

export function initialState(account: string): BoardState {
  return {
    account,
    search: '',
    read: { status: 'loading', kind: 'refresh' },
    reads: 0,
    unsure: false,
    results: noResults('', 0),
    news: NO_SERVER_UPDATES,
    pending: [],
    failures: [],
    reconnecting: false,
  }
}

/** A doubtful list is read again once the last save has ended. */
export const needsRefresh = (state: BoardState): boolean => state.unsure && !isSaving(state.pending)

function beginRead(state: BoardState, kind: ReadKind): BoardState {
  const unsure = isSaving(state.pending)
  return { ...state, read: { status: 'loading', kind }, reads: state.reads + 1, unsure }
}

/** Takes in what the server said. */
function learn(state: BoardState, facts: Partial<BoardState>): BoardState {
  const next = { ...state, ...facts }
  return { ...next, failures: dropResolvedFailures(next.failures, next) }
}

function hear(state: BoardState, message: SocketMessage): BoardState {
  switch (message.type) {
    case 'open':
    case 'closed':
      return { ...state, reconnecting: message.type === 'closed' }
    case 'saved':
      return learn(state, { news: applySaved(state.news, message.task, state.reads) })
    case 'deleted':
      return { ...state, news: applyDeleted(state.news, message.id, state.reads) }
    case 'error':
      return { ...state, failures: withSocketFailure(state.failures, message.message) }
  }
}

export function boardReducer(state: BoardState, action: BoardAction): BoardState {
  const { read, reads, news, pending } = state
  switch (action.type) {
    case 'list/refreshRequested':
      return beginRead(state, 'refresh')
    case 'list/accountSelected': {
      const results = noResults(state.search.trim(), reads + 1)
      return beginRead({ ...state, account: action.account, results }, 'refresh')
    }
    case 'list/searchChanged':
      return beginRead({ ...state, search: action.text }, 'search')
    case 'list/moreRequested':
      return canLoadMore(state) ? { ...state, read: { status: 'loading', kind: 'more' } } : state
    // #region latest
    case 'list/pageLoaded': {
      if (action.read !== reads || read.status !== 'loading') return state
      const results =
        read.kind === 'more'
          ? nextPage(state.results, action.page)
          : firstPage(action.page, state.search.trim(), reads)
      return learn(state, { results, read: { status: 'idle' } })
    }
    case 'list/readFailed':
      if (action.read !== reads || read.status !== 'loading') return state
      return { ...state, read: { status: 'error', kind: read.kind, message: action.message } }
    // #endregion

    case 'change/made':
      return { ...state, pending: [...pending, action.change] }
    // #region undo
    case 'change/undone':
      // The undo time may have ended since the button was rendered.
      if (!pending.some((each) => each.id === action.change.id && isUndoable(each))) return state
      return { ...state, pending: without(pending, action.change) }
    case 'change/undoExpired':
      return { ...state, pending: endUndo(pending, action.change) }
    // #endregion
    // #region queue
    case 'change/saved': {
      const { change, task } = action
      return learn(state, {
        pending: without(pending, change),
        news: task ? applySaved(news, task, reads) : applyDeleted(news, change.row.key, reads),
      })
    }
    // #endregion
    // #region rollback
    case 'change/failed': {
      // There is nothing to roll back: without the change, the row shows what is confirmed.
      const { change, outcome } = action.failure
      return learn(state, {
        pending: without(pending, change),
        failures: [...state.failures, action.failure],
        news: outcome === 'gone' ? applyDeleted(news, change.row.key, reads) : news,
        unsure: state.unsure || outcome === 'unknown',
      })
    }
    // #endregion
    case 'failure/dismissed':
      return { ...state, failures: state.failures.filter(({ id }) => id !== action.id) }
    case 'socket/heard':
      return hear(state, action.message)
    default:
      return state
  }
}
