'use client'

import { useMemo } from 'react'
import { shallowEqual } from 'react-redux'
import type { BoardActions, BoardStatus, TaskStore } from '../../board'
import { useBoardDispatch, useBoardSelector } from './hooks'
import { loadMore } from './listeners'
import { connection } from './live-updates'
import { Provider } from './provider'
import { selectHasMore, selectPages, selectRead, selectRowKeys, selectRows } from './selectors'
import { boardSlice, refreshRequested } from './state'

function useActions(): BoardActions {
  const dispatch = useBoardDispatch()
  return useMemo(() => {
    const { actions } = boardSlice
    return {
      selectAccount: (account) => dispatch(actions.accountSelected(account)),
      search: (text) => dispatch(actions.searchChanged(text)),
      refresh: () => dispatch(refreshRequested()),
      loadMore: () => dispatch(loadMore),
      save: (change) => dispatch(actions.changeMade(change)),
      remove: (change) => dispatch(actions.changeMade(change)),
      undo: (change) => dispatch(actions.changeUndone(change)),
      dismiss: (id) => dispatch(actions.failureDismissed(id)),
    }
  }, [dispatch])
}

function useStatus(): BoardStatus {
  const account = useBoardSelector(({ board }) => board.query.owner)
  return {
    account,
    search: useBoardSelector(({ board }) => board.search),
    read: useBoardSelector(selectRead, shallowEqual),
    loaded: useBoardSelector((state) => selectPages(state) !== undefined),
    hasMore: useBoardSelector(selectHasMore),
    reconnecting: connection.useQueryState(account).currentData?.reconnecting ?? false,
  }
}

export const rtkQueryStore: TaskStore = {
  id: 'rtk-query',
  Provider,
  useActions,
  useStatus,
  useRowKeys: (filter) => useBoardSelector((state) => selectRowKeys(state, filter), shallowEqual),
  useRow: (key) => useBoardSelector((state) => selectRows(state).get(key), shallowEqual),
  useOpenCount: () => useBoardSelector((state) => selectRowKeys(state, 'open').length),
  usePending: () => useBoardSelector(({ board }) => board.pending),
  useFailures: () => useBoardSelector(({ board }) => board.failures),
}
