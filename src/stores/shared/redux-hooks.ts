import { shallowEqual, useSelector } from 'react-redux'
import { createSelector } from 'reselect'
import type { Filter, TaskStore } from '../../board'
import { filterKeys, selectRow, selectStatus, withPendingKeys } from './selectors'
import type { BoardState } from './state'

const useBoardSelector = useSelector.withTypes<BoardState>()
const createBoardSelector = createSelector.withTypes<BoardState>()

const selectAccount = (state: BoardState): string => state.account
const selectPending = (state: BoardState): BoardState['pending'] => state.pending

const selectAllKeys = createBoardSelector(
  [(state) => state.keys, selectPending, selectAccount],
  withPendingKeys,
)

const selectKeys = createBoardSelector(
  [
    selectAccount,
    (state) => state.tasks,
    selectPending,
    selectAllKeys,
    (_, filter: Filter) => filter,
  ],
  (account, tasks, pending, keys, filter) => filterKeys({ account, tasks, pending }, keys, filter),
)

/** The thunk store and the saga store have the same state, so they read it the same way. */
export const reduxHooks: Omit<TaskStore, 'id' | 'Provider' | 'useActions'> = {
  useStatus: () => useBoardSelector(selectStatus, shallowEqual),
  useRowKeys: (filter) => useBoardSelector((state) => selectKeys(state, filter), shallowEqual),
  useRow: (key) => useBoardSelector((state) => selectRow(state, key), shallowEqual),
  useOpenCount: () => useBoardSelector((state) => selectKeys(state, 'open').length),
  usePending: () => useBoardSelector(selectPending),
  useFailures: () => useBoardSelector((state) => state.failures),
}
