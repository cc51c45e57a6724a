import type {
  Change,
  Failure,
  TaskPage,
  ReadKind,
  ReadState,
  SocketMessage,
  Task,
} from '../../board'
import { markUndoExpired, isSaving, isUndoable, withoutChange } from './changes'
import { dropResolvedFailures, withSocketFailure, type SaveFailure } from './failures'
import { canLoadMore } from './list-query'
import {
  firstPage,
  applyDeleted,
  applySaved,
  nextPage,
  NO_SERVER_UPDATES,
  noResults,
  type RowSources,
} from './rows'

export interface BoardState extends RowSources {
  search: string
  read: ReadState
  /** The id of the latest request for the first page. Each new request increments it. */
  latestRequestId: number
  /** The list needs a refetch: a save's outcome is unknown, or it was fetched during a save. */
  isStale: boolean
  failures: Failure[]
  reconnecting: boolean
}

export type BoardAction =
  | { type: 'board/mounted' }
  | { type: 'board/unmounted' }
  | { type: 'list/accountSelected'; account: string }
  | { type: 'list/searchChanged'; text: string }
  | { type: 'list/refreshRequested' }
  | { type: 'list/moreRequested' }
  | { type: 'list/pageLoaded'; requestId: number; page: TaskPage }
  | { type: 'list/loadFailed'; requestId: number; message: string }
  | { type: 'change/made'; change: Change }
  | { type: 'change/undone'; change: Change }
  | { type: 'change/undoExpired'; change: Change }
  | { type: 'change/saved'; change: Change; task: Task | undefined }
  | { type: 'change/failed'; failure: SaveFailure }
  | { type: 'failure/dismissed'; id: string }
  | { type: 'socket/messageReceived'; message: SocketMessage }

export function initialState(account: string): BoardState {
  return {
    account,
    search: '',
    read: { status: 'loading', kind: 'refresh' },
    latestRequestId: 0,
    isStale: false,
    results: noResults('', 0),
    serverUpdates: NO_SERVER_UPDATES,
    pending: [],
    failures: [],
    reconnecting: false,
  }
}

/** A stale list is refetched once the last save has finished. */
export const needsRefresh = (state: BoardState): boolean =>
  state.isStale && !isSaving(state.pending)

function startListRequest(state: BoardState, kind: ReadKind): BoardState {
  const isStale = isSaving(state.pending)
  return {
    ...state,
    read: { status: 'loading', kind },
    latestRequestId: state.latestRequestId + 1,
    isStale,
  }
}

/** Merges data from the server, and removes the errors that it resolves. */
function applyServerData(state: BoardState, data: Partial<BoardState>): BoardState {
  const next = { ...state, ...data }
  return { ...next, failures: dropResolvedFailures(next.failures, next) }
}

function applySocketMessage(state: BoardState, message: SocketMessage): BoardState {
  switch (message.type) {
    case 'open':
    case 'closed':
      return { ...state, reconnecting: message.type === 'closed' }
    case 'saved':
      return applyServerData(state, {
        serverUpdates: applySaved(state.serverUpdates, message.task, state.latestRequestId),
      })
    case 'deleted':
      return {
        ...state,
        serverUpdates: applyDeleted(state.serverUpdates, message.id, state.latestRequestId),
      }
    case 'error':
      return { ...state, failures: withSocketFailure(state.failures, message.message) }
  }
}

export function boardReducer(state: BoardState, action: BoardAction): BoardState {
  const { read, latestRequestId, serverUpdates, pending } = state
  switch (action.type) {
    case 'list/refreshRequested':
      return startListRequest(state, 'refresh')
    case 'list/accountSelected': {
      const results = noResults(state.search.trim(), latestRequestId + 1)
      return startListRequest({ ...state, account: action.account, results }, 'refresh')
    }
    case 'list/searchChanged':
      return startListRequest({ ...state, search: action.text }, 'search')
    case 'list/moreRequested':
      return canLoadMore(state) ? { ...state, read: { status: 'loading', kind: 'more' } } : state
    // #region latest
    case 'list/pageLoaded': {
      if (action.requestId !== latestRequestId || read.status !== 'loading') return state
      const results =
        read.kind === 'more'
          ? nextPage(state.results, action.page)
          : firstPage(action.page, state.search.trim(), latestRequestId)
      return applyServerData(state, { results, read: { status: 'idle' } })
    }
    case 'list/loadFailed':
      if (action.requestId !== latestRequestId || read.status !== 'loading') return state
      return { ...state, read: { status: 'error', kind: read.kind, message: action.message } }
    // #endregion

    case 'change/made':
      return { ...state, pending: [...pending, action.change] }
    // #region undo
    case 'change/undone':
      // The undo window may have closed since the button was rendered.
      if (!pending.some((each) => each.id === action.change.id && isUndoable(each))) return state
      return { ...state, pending: withoutChange(pending, action.change) }
    case 'change/undoExpired':
      return { ...state, pending: markUndoExpired(pending, action.change) }
    // #endregion
    // #region queue
    case 'change/saved': {
      const { change, task } = action
      return applyServerData(state, {
        pending: withoutChange(pending, change),
        serverUpdates: task
          ? applySaved(serverUpdates, task, latestRequestId)
          : applyDeleted(serverUpdates, change.row.key, latestRequestId),
      })
    }
    // #endregion
    // #region rollback
    case 'change/failed': {
      // Removing the pending change is the rollback: the row shows the confirmed value again.
      const { change, outcome } = action.failure
      return applyServerData(state, {
        pending: withoutChange(pending, change),
        failures: [...state.failures, action.failure],
        serverUpdates:
          outcome === 'not-found'
            ? applyDeleted(serverUpdates, change.row.key, latestRequestId)
            : serverUpdates,
        isStale: state.isStale || outcome === 'unknown',
      })
    }
    // #endregion
    case 'failure/dismissed':
      return { ...state, failures: state.failures.filter(({ id }) => id !== action.id) }
    case 'socket/messageReceived':
      return applySocketMessage(state, action.message)
    default:
      return state
  }
}
