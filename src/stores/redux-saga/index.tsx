'use client'

import { useMemo } from 'react'
import { useDispatch } from 'react-redux'
import type { Dispatch } from 'redux'
import type { BoardActions, TaskStore } from '../../board'
import type { BoardAction } from '../shared/reducer'
import { reduxHooks } from '../shared/redux-hooks'
import { Provider } from './provider'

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
