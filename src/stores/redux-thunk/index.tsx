'use client'

import { useMemo } from 'react'
import { useDispatch } from 'react-redux'
import type { BoardActions, TaskStore } from '../../board'
import { reduxHooks } from '../shared/redux-hooks'
import { connectSocket } from './live-updates'
import { remove, save, undo } from './mutations'
import { Provider } from './provider'
import { loadMore, refresh, search, startListRequest } from './queries'
import type { BoardDispatch, Thunk } from './state'

const selectAccount =
  (account: string): Thunk =>
  (dispatch) => {
    dispatch({ type: 'list/accountSelected', account })
    dispatch(startListRequest())
    dispatch(connectSocket())
  }

function useActions(): BoardActions {
  const dispatch = useDispatch<BoardDispatch>()
  return useMemo(
    () => ({
      selectAccount: (account) => dispatch(selectAccount(account)),
      search: (text) => dispatch(search(text)),
      refresh: () => dispatch(refresh()),
      loadMore: () => dispatch(loadMore()),
      save: (change) => dispatch(save(change)),
      remove: (change) => dispatch(remove(change)),
      undo: (change) => dispatch(undo(change)),
      dismiss: (id) => dispatch({ type: 'failure/dismissed', id }),
    }),
    [dispatch],
  )
}

export const reduxThunkStore: TaskStore = { id: 'redux-thunk', Provider, useActions, ...reduxHooks }
