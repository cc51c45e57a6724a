'use client'

import { useMemo, useReducer, type ReactNode } from 'react'
import type { BoardActions, Filter, StoreProviderProps, TaskStore } from '../../board'
import { filterKeys, selectRow, selectStatus, withPendingKeys } from '../shared/selectors'
import { initialState } from '../shared/state'
import { useLiveUpdates } from './live-updates'
import { useListQuery } from './queries'
import { ActionsContext, reducer, RowsContext, StateContext, useRequiredContext } from './state'
import { useMutations } from './mutations'

function Provider({ options, children }: StoreProviderProps): ReactNode {
  const [state, dispatch] = useReducer(reducer, options, initialState)
  useListQuery(state, dispatch, options)
  useLiveUpdates(state.account, dispatch, options)
  const mutations = useMutations(state, dispatch, options)

  const { account, tasks, keys, pending } = state
  const rows = useMemo(
    () => ({ account, tasks, pending, keys: withPendingKeys(keys, pending, account) }),
    [account, tasks, keys, pending],
  )

  const actions = useMemo(
    (): BoardActions => ({
      ...mutations,
      selectAccount: (name) => dispatch({ type: 'list/accountSelected', account: name }),
      search: (text) => dispatch({ type: 'list/searchChanged', text }),
      refresh: () => dispatch({ type: 'list/refreshRequested' }),
      loadMore: () => dispatch({ type: 'list/moreRequested' }),
      dismiss: (id) => dispatch({ type: 'failure/dismissed', id }),
    }),
    [mutations],
  )

  return (
    <ActionsContext value={actions}>
      <StateContext value={state}>
        <RowsContext value={rows}>{children}</RowsContext>
      </StateContext>
    </ActionsContext>
  )
}

function useRowKeys(filter: Filter): string[] {
  const rows = useRequiredContext(RowsContext)
  return filterKeys(rows, rows.keys, filter)
}

export const contextReducerStore: TaskStore = {
  id: 'context-reducer',
  Provider,
  useActions: () => useRequiredContext(ActionsContext),
  useStatus: () => selectStatus(useRequiredContext(StateContext)),
  useRowKeys,
  useRow: (key) => selectRow(useRequiredContext(RowsContext), key),
  useOpenCount: () => useRowKeys('open').length,
  usePending: () => useRequiredContext(StateContext).pending,
  useFailures: () => useRequiredContext(StateContext).failures,
}
