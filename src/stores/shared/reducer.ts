import type { Change, Task, TaskPage } from '../../board'
import { isSaving, isUndoable } from './changes'
import type { SaveFailure } from './failures'
import { mergeDelete, mergePage, mergeUpdates } from './merge'
import { selectCanLoadMore } from './selectors'
import type { SocketEvent } from './socket'
import type { BoardState } from './state'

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
  | SocketEvent

function startListRequest(state: BoardState, kind: 'search' | 'refresh'): BoardState {
  const { account, keys, pending, pageSize } = state
  const q = state.search.trim()
  // A refetch asks for as many rows as are shown, so that the list does not shrink.
  const adds = pending.filter(({ type }) => type === 'add')
  const shown = q === state.list.q ? keys.length + adds.length : 0
  const requestId = state.requestId + 1
  // An open socket reports every deletion. Otherwise only a list can, by leaving the task out.
  const isResync = state.isStale || state.socket !== 'open'
  return {
    ...state,
    query: { owner: account, q, limit: Math.max(pageSize, shown) },
    read: { status: 'loading', kind },
    requestId,
    resyncId: isResync ? requestId : state.resyncId,
    // A late response could bring back a task that this list leaves out.
    isStale: isResync && isSaving(pending),
  }
}

const withoutId = <Item extends { id: string }>(items: Item[], id: string): Item[] =>
  items.filter((item) => item.id !== id)

/** A failed add whose task has since appeared lost only its response. */
function dropResolvedFailures(state: BoardState): BoardState {
  const failures = state.failures.filter(({ change }) => {
    const entry = change?.type === 'add' && state.tasks[change.row.key]
    return !entry || entry.deleted
  })
  return failures.length < state.failures.length ? { ...state, failures } : state
}

export function boardReducer(state: BoardState, action: BoardAction): BoardState {
  const { read, pending, failures } = state
  switch (action.type) {
    case 'list/refreshRequested':
      return startListRequest(state, 'refresh')
    case 'list/searchChanged':
      return startListRequest({ ...state, search: action.text }, 'search')
    case 'list/accountSelected': {
      const hidden = Object.entries(state.tasks).map(
        ([key, entry]) => [key, { ...entry, inList: false }] as const,
      )
      const list = { q: state.search.trim(), loaded: false }
      const empty = { tasks: Object.fromEntries(hidden), keys: [], list }
      return startListRequest(
        { ...state, ...empty, account: action.account, socket: 'connecting' },
        'refresh',
      )
    }
    case 'list/moreRequested': {
      if (!selectCanLoadMore(state)) return state
      const query = { ...state.query, limit: state.pageSize, cursor: state.list.cursor }
      return { ...state, query, read: { status: 'loading', kind: 'more' } }
    }
    // #region latest
    case 'list/pageLoaded':
      if (action.requestId !== state.requestId) return state
      return dropResolvedFailures({ ...mergePage(state, action.page), read: { status: 'idle' } })
    case 'list/loadFailed':
      if (action.requestId !== state.requestId || read.status !== 'loading') return state
      return { ...state, read: { status: 'error', kind: read.kind, message: action.message } }
    // #endregion

    case 'change/made':
      return { ...state, pending: [...pending, action.change] }
    // #region undo
    case 'change/undone':
      // The undo window may have closed since the button was rendered.
      return {
        ...state,
        pending: pending.filter((each) => each.id !== action.change.id || !isUndoable(each)),
      }
    case 'change/undoExpired':
      return {
        ...state,
        pending: pending.map((each) =>
          each.id === action.change.id ? { ...each, undoable: false } : each,
        ),
      }
    // #endregion
    // #region queue
    case 'change/saved': {
      const { change, task } = action
      const merged = task
        ? mergeUpdates(state, [{ type: 'saved', task }])
        : mergeDelete(state, change.row.key)
      return { ...merged, pending: withoutId(pending, change.id) }
    }
    // #endregion
    // #region rollback
    case 'change/failed':
      // Removing the pending change is the rollback: the row shows the confirmed value again.
      return dropResolvedFailures({
        ...state,
        pending: withoutId(pending, action.failure.change.id),
        failures: [...failures, action.failure],
        isStale: state.isStale || action.failure.outcome !== 'rejected',
      })
    // #endregion
    case 'failure/dismissed':
      return { ...state, failures: withoutId(failures, action.id) }

    // #region socket
    case 'socket/opened':
      return { ...state, socket: 'open', isStale: true }
    case 'socket/closed':
      return { ...state, socket: 'closed' }
    case 'socket/updatesReceived':
      return dropResolvedFailures(mergeUpdates(state, action.updates))
    case 'socket/failed':
      // One id, so that many bad messages show as one error.
      return {
        ...state,
        failures: [...withoutId(failures, 'socket'), { id: 'socket', message: action.message }],
      }
    // #endregion
    default:
      return state
  }
}
