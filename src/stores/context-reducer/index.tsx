'use client'

import { useMemo, useReducer, type ReactNode } from 'react'
import type { BoardActions, StoreProviderProps, TaskStore } from '../../board'
import { statusOf } from '../shared/list-query'
import { initialState } from '../shared/reducer'
import { countOpen, deriveRows, filterKeys } from '../shared/rows'
import { useLiveUpdates } from './live-updates'
import { useListQuery } from './queries'
import { ActionsContext, reducer, RowsContext, StateContext, useRequiredContext } from './state'
import { useMutations } from './mutations'

function Provider({ options, children }: StoreProviderProps): ReactNode {
  const [state, dispatch] = useReducer(reducer, options.account, initialState)
  useListQuery(state, dispatch, options)
  useLiveUpdates(state.account, dispatch, options)
  const mutations = useMutations(state, dispatch, options)

  const { account, results, serverUpdates, pending } = state
  const rows = useMemo(
    () => deriveRows({ account, results, serverUpdates, pending }),
    [account, results, serverUpdates, pending],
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

export const contextReducerStore: TaskStore = {
  id: 'context-reducer',
  Provider,
  useActions: () => useRequiredContext(ActionsContext),
  useStatus: () => statusOf(useRequiredContext(StateContext)),
  useRowKeys: (filter) => filterKeys(useRequiredContext(RowsContext), filter),
  useRow: (key) => useRequiredContext(RowsContext).get(key),
  useOpenCount: () => countOpen(useRequiredContext(RowsContext)),
  usePending: () => useRequiredContext(StateContext).pending,
  useFailures: () => useRequiredContext(StateContext).failures,
}
