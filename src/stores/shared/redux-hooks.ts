import { shallowEqual, useSelector } from 'react-redux'
import { createSelector } from 'reselect'
import type { TaskStore } from '../../board'
import { statusOf } from './list-query'
import type { BoardState } from './reducer'
import { countOpen, deriveRows, filterKeys } from './rows'

const useBoardSelector = useSelector.withTypes<BoardState>()

const selectRows = createSelector(
  [
    (state: BoardState) => state.account,
    (state: BoardState) => state.results,
    (state: BoardState) => state.serverUpdates,
    (state: BoardState) => state.pending,
  ],
  (account, results, serverUpdates, pending) =>
    deriveRows({ account, results, serverUpdates, pending }),
)

/** The thunk store and the saga store have the same state, so they read it the same way. */
export const reduxHooks: Omit<TaskStore, 'id' | 'Provider' | 'useActions'> = {
  useStatus: () => useBoardSelector(statusOf, shallowEqual),
  useRowKeys: (filter) =>
    useBoardSelector((state) => filterKeys(selectRows(state), filter), shallowEqual),
  useRow: (key) => useBoardSelector((state) => selectRows(state).get(key), shallowEqual),
  useOpenCount: () => useBoardSelector((state) => countOpen(selectRows(state))),
  usePending: () => useBoardSelector((state) => state.pending),
  useFailures: () => useBoardSelector((state) => state.failures),
}
