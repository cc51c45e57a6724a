import { memo, useLayoutEffect, useMemo, useRef, type ReactNode } from 'react'
import type { BoardActions, Row, TaskStore } from 'react-pattern-catalog/board'
import { Alerts } from '#src/board/views/alerts'
import { Footer } from '#src/board/views/footer'
import { TaskList } from '#src/board/views/task-list'
import { UndoBar } from '#src/board/views/undo-bar'
import { useFocusRescue } from '#src/board/views/use-focus-recovery'
import type { Lane } from './column'
import styles from './columns.module.css'

function Report({ lane, rows }: { lane: Lane; rows: Row[] }): null {
  const { store } = lane
  const status = store.useStatus()
  const pending = store.usePending()
  const actions = store.useActions()
  useLayoutEffect(() => lane.report({ rows, status, pending, actions }))
  return null
}

/** Tells the lane what its board shows. A store gives one row for each hook, hence one level each. */
function Collect({ lane, keys, rows }: { lane: Lane; keys: string[]; rows: Row[] }): ReactNode {
  const [key, ...rest] = keys
  const row = lane.store.useRow(key ?? '')
  if (key === undefined) return <Report lane={lane} rows={rows} />
  return <Collect lane={lane} keys={rest} rows={row ? [...rows, row] : rows} />
}

function Watcher({ lane }: { lane: Lane }): ReactNode {
  return <Collect lane={lane} keys={lane.store.useRowKeys('all')} rows={[]} />
}

interface LaneBoardProps {
  lane: Lane
  /** Stands in for the store's own, so that a click on this board is a click on all. */
  actions: BoardActions
}

/** The board's real views, without the header, which the boards share. */
export const LaneBoard = memo(function LaneBoard({ lane, actions }: LaneBoardProps): ReactNode {
  const store = useMemo(
    (): TaskStore => ({ ...lane.store, useActions: () => actions }),
    [lane, actions],
  )
  const root = useRef<HTMLDivElement>(null)
  useFocusRescue(root)
  return (
    <div ref={root}>
      <store.Provider options={lane.options}>
        <Watcher lane={lane} />
        <TaskList store={store} filter="all" />
        <Footer store={store} />
        <div className={styles.messages}>
          <Alerts store={store} />
          <UndoBar store={store} root={root} />
        </div>
      </store.Provider>
    </div>
  )
})
