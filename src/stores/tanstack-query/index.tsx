'use client'

import { use } from 'react'
import type { TaskStore } from '../../board'
import {
  ActionsContext,
  BoardContext,
  KeysContext,
  RowsContext,
  useRequiredContext,
} from './context'
import { Provider } from './provider'
import { keysWhere } from './rows'

export const tanstackQueryStore: TaskStore = {
  id: 'tanstack-query',
  Provider,
  useActions: () => useRequiredContext(ActionsContext),
  useStatus: () => useRequiredContext(BoardContext).status,
  useRowKeys(filter) {
    const keys = useRequiredContext(KeysContext)
    // `use` may be conditional. The unfiltered list does not depend on what the rows hold.
    const rows = filter !== 'all' && use(RowsContext)
    return rows ? keysWhere(rows, filter === 'done') : keys
  },
  useRow: (key) => useRequiredContext(RowsContext).get(key),
  useOpenCount: () => keysWhere(useRequiredContext(RowsContext), false).length,
  usePending: () => useRequiredContext(BoardContext).pending,
  useFailures: () => useRequiredContext(BoardContext).failures,
}
