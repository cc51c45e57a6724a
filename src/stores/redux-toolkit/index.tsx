'use client'

import { bindActionCreators } from '@reduxjs/toolkit'
import { useMemo } from 'react'
import { shallowEqual, useDispatch, useSelector } from 'react-redux'
import type { BoardActions, TaskStore } from '../../board'
import { accountSelected, moreRequested, refreshRequested } from './actions'
import { changeMade, changeUndone, failureDismissed } from './changes-slice'
import { searchChanged } from './list-slice'
import { Provider } from './provider'
import { selectFailures, selectRow, selectRowKeys, selectStatus } from './selectors'
import type { RootState } from './state'

const actionCreators = {
  selectAccount: accountSelected,
  search: searchChanged,
  refresh: () => refreshRequested(),
  loadMore: () => moreRequested(),
  save: changeMade,
  remove: changeMade,
  undo: changeUndone,
  dismiss: failureDismissed,
}

function useActions(): BoardActions {
  const dispatch = useDispatch()
  return useMemo(() => bindActionCreators(actionCreators, dispatch), [dispatch])
}

const useBoardSelector = useSelector.withTypes<RootState>()

export const reduxToolkitStore: TaskStore = {
  id: 'redux-toolkit',
  Provider,
  useActions,
  useStatus: () => useBoardSelector(selectStatus),
  useRowKeys: (filter) => useBoardSelector((state) => selectRowKeys(state, filter), shallowEqual),
  useRow: (key) => useBoardSelector((state) => selectRow(state, key), shallowEqual),
  useOpenCount: () => useBoardSelector((state) => selectRowKeys(state, 'open').length),
  usePending: () => useBoardSelector((state) => state.changes.pending),
  useFailures: () => useBoardSelector(selectFailures, shallowEqual),
}
