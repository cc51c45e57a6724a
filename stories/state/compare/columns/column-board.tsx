import { memo, useLayoutEffect, useMemo, useRef, type ReactNode } from 'react'
import type { BoardActions, Row, TaskStore } from 'react-pattern-catalog/board'
import { Alerts } from '#src/board/views/alerts'
import { Footer } from '#src/board/views/footer'
import { StoreContext } from '#src/board/views/store-hooks'
import { TaskList } from '#src/board/views/task-list'
import { UndoBar } from '#src/board/views/undo-bar'
import { useFocusRecovery } from '#src/board/views/use-focus-recovery'
import type { Column } from './column'
import styles from './columns.module.css'

function Report({ column, rows }: { column: Column; rows: Row[] }): null {
  const { store } = column
  const status = store.useStatus()
  const pending = store.usePending()
  const actions = store.useActions()
  useLayoutEffect(() => column.report({ rows, status, pending, actions }))
  return null
}

/** Reports a board's rows to its column. `useRow` reads one row, so this recurses once per row. */
function Collect({
  column,
  keys,
  rows,
}: {
  column: Column
  keys: string[]
  rows: Row[]
}): ReactNode {
  const [key, ...rest] = keys
  const row = column.store.useRow(key ?? '')
  if (key === undefined) return <Report column={column} rows={rows} />
  return <Collect column={column} keys={rest} rows={row ? [...rows, row] : rows} />
}

function Watcher({ column }: { column: Column }): ReactNode {
  return <Collect column={column} keys={column.store.useRowKeys('all')} rows={[]} />
}

interface ColumnBoardProps {
  column: Column
  /** Replaces the store's own actions, so that a click on this board applies to all of them. */
  actions: BoardActions
}

/** The board's real views, without the header, which the boards share. */
export const ColumnBoard = memo(function ColumnBoard({
  column,
  actions,
}: ColumnBoardProps): ReactNode {
  const store = useMemo(
    (): TaskStore => ({ ...column.store, useActions: () => actions }),
    [column, actions],
  )
  const root = useRef<HTMLDivElement>(null)
  useFocusRecovery(root)
  return (
    <div ref={root}>
      <store.Provider options={column.options}>
        <Watcher column={column} />
        <StoreContext value={store}>
          <TaskList filter="all" />
          <Footer />
          <div className={styles.messages}>
            <Alerts />
            <UndoBar root={root} />
          </div>
        </StoreContext>
      </store.Provider>
    </div>
  )
})
