'use client'

import { useEffect, useMemo, useState, type ReactNode } from 'react'
import { Provider as ReduxProvider, useDispatch } from 'react-redux'
import type { BoardActions, StoreProviderProps, TaskStore } from '../../board'
import { reduxHooks } from '../shared/redux-hooks'
import { connectSocket } from './live-updates'
import { loadMore, refresh, search, startListRequest } from './queries'
import { createBoardStore, type BoardDispatch, type Thunk } from './state'
import { endUndoWindow, remove, save, undo } from './mutations'

const mount = (): Thunk => (dispatch, _getState, extra) => {
  extra.mounted = true
  dispatch(refresh())
  dispatch(connectSocket())
}

const unmount = (): Thunk => (dispatch, getState, extra) => {
  extra.mounted = false
  extra.cancelListRequest?.()
  extra.disconnect?.()
  for (const change of getState().pending) dispatch(endUndoWindow(change))
}

const selectAccount =
  (account: string): Thunk =>
  (dispatch) => {
    dispatch({ type: 'list/accountSelected', account })
    dispatch(startListRequest())
    dispatch(connectSocket())
  }

function Provider({ options, children }: StoreProviderProps): ReactNode {
  const [store] = useState(() => createBoardStore(options))
  // #region clean-up
  useEffect(() => {
    store.dispatch(mount())
    return () => store.dispatch(unmount())
  }, [store])
  // #endregion
  return <ReduxProvider store={store}>{children}</ReduxProvider>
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
