'use client'

import { useMemo, useReducer, type ReactNode } from 'react'
import type { BoardActions, StoreProviderProps } from '../../board'
import { withPendingKeys } from '../shared/selectors'
import { initialState } from '../shared/state'
import { useLiveUpdates } from './live-updates'
import { useMutations } from './mutations'
import { useListQuery } from './queries'
import { ActionsContext, reducer, RowsContext, StateContext } from './state'

export function Provider({ options, children }: StoreProviderProps): ReactNode {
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
