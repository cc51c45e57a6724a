'use client'

import { useMemo, useReducer, type ReactNode } from 'react'
import type { BoardActions, StoreProviderProps, TaskStore } from '../../board'
import { statusOf } from '../shared/list-query'
import { initialState } from '../shared/reducer'
import { countOpen, deriveRows, filterKeys } from '../shared/rows'
import { useLiveUpdates } from './live-updates'
import { useReading } from './queries'
import { ActionsContext, reducer, RowsContext, StateContext, useProvided } from './state'
import { useWriting } from './mutations'

function Provider({ options, children }: StoreProviderProps): ReactNode {
  const [state, dispatch] = useReducer(reducer, options.account, initialState)
  useReading(state, dispatch, options)
  useLiveUpdates(state.account, dispatch, options)
  const writing = useWriting(state, dispatch, options)

  const { account, results, news, pending } = state
  const rows = useMemo(
    () => deriveRows({ account, results, news, pending }),
    [account, results, news, pending],
  )

  const actions = useMemo(
    (): BoardActions => ({
      ...writing,
      selectAccount: (name) => dispatch({ type: 'list/accountSelected', account: name }),
      search: (text) => dispatch({ type: 'list/searchChanged', text }),
      refresh: () => dispatch({ type: 'list/refreshRequested' }),
      loadMore: () => dispatch({ type: 'list/moreRequested' }),
      dismiss: (id) => dispatch({ type: 'failure/dismissed', id }),
    }),
    [writing],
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
  useActions: () => useProvided(ActionsContext),
  useStatus: () => statusOf(useProvided(StateContext)),
  useRowKeys: (filter) => filterKeys(useProvided(RowsContext), filter),
  useRow: (key) => useProvided(RowsContext).get(key),
  useOpenCount: () => countOpen(useProvided(RowsContext)),
  usePending: () => useProvided(StateContext).pending,
  useFailures: () => useProvided(StateContext).failures,
}
