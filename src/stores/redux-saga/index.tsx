'use client'

import { useEffect, useMemo, useState, type ReactNode } from 'react'
import { Provider as ReduxProvider, useDispatch } from 'react-redux'
import type { Dispatch } from 'redux'
import type { BoardActions, StoreProviderProps, TaskStore } from '../../board'
import type { BoardAction } from '../shared/reducer'
import { reduxHooks } from '../shared/redux-hooks'
import { createBoardStore } from './state'

function Provider({ options, children }: StoreProviderProps): ReactNode {
  const [store] = useState(() => createBoardStore(options))
  // #region clean-up
  useEffect(() => {
    store.dispatch({ type: 'board/mounted' })
    return () => void store.dispatch({ type: 'board/unmounted' })
  }, [store])
  // #endregion
  return <ReduxProvider store={store}>{children}</ReduxProvider>
}

// Components only dispatch events. The sagas decide which side effects follow.
function useActions(): BoardActions {
  const dispatch = useDispatch<Dispatch<BoardAction>>()
  return useMemo(
    () => ({
      selectAccount: (account) => dispatch({ type: 'list/accountSelected', account }),
      search: (text) => dispatch({ type: 'list/searchChanged', text }),
      refresh: () => dispatch({ type: 'list/refreshRequested' }),
      loadMore: () => dispatch({ type: 'list/moreRequested' }),
      save: (change) => dispatch({ type: 'change/made', change }),
      remove: (change) => dispatch({ type: 'change/made', change }),
      undo: (change) => dispatch({ type: 'change/undone', change }),
      dismiss: (id) => dispatch({ type: 'failure/dismissed', id }),
    }),
    [dispatch],
  )
}

export const reduxSagaStore: TaskStore = { id: 'redux-saga', Provider, useActions, ...reduxHooks }
