'use client'

import type { Filter, TaskStore } from '../../board'
import { filterKeys, selectRow, selectStatus } from '../shared/selectors'
import { Provider } from './provider'
import { ActionsContext, RowsContext, StateContext, useRequiredContext } from './state'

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
