import { memo, useCallback, useState, type ReactNode } from 'react'
import { Skeleton } from '../../ui/skeleton'
import type { TaskStore } from '../contract'
import type { Filter, Row } from '../types'
import styles from './task-list.module.css'
import { TaskRow } from './task-row'

interface ListProps {
  store: TaskStore
  filter: Filter
}

/** A row with an open editor, and the keys of the rows that were below it. */
interface Renaming {
  row: Row
  below: string[]
}

/** Keeps a row that is being renamed, even if a live update removes it, so that no text is lost. */
function withRenaming(keys: string[], renaming: Renaming[]): string[] {
  const missing = renaming.filter(({ row }) => !keys.includes(row.key))
  return missing.reduce((all, { row, below }) => {
    const index = all.findIndex((key) => below.includes(key))
    return all.toSpliced(index < 0 ? all.length : index, 0, row.key)
  }, keys)
}

function Placeholder({ store, filter }: ListProps): ReactNode {
  const { read, loaded, search, hasMore } = store.useStatus()
  if (read.status === 'loading' && (!loaded || read.kind === 'search')) {
    return ['62%', '45%', '70%', '38%', '54%'].map((width) => (
      <div key={width} className={styles.skeleton}>
        <Skeleton width={width} />
      </div>
    ))
  }
  if (read.status === 'error') return <p className={styles.empty}>The tasks did not load.</p>
  if (!loaded) return <p className={styles.empty}>No tasks to show.</p>

  const tasks = filter === 'all' ? 'tasks' : `${filter} tasks`
  if (hasMore) return <p className={styles.empty}>No {tasks} among those loaded so far.</p>
  return (
    <p className={styles.empty}>
      {search.trim() ? (
        <span>
          No {tasks} match “<bdi>{search.trim()}</bdi>”.
        </span>
      ) : (
        `No ${tasks} yet.`
      )}
    </p>
  )
}

const Rows = memo(function Rows({ store, filter }: ListProps): ReactNode {
  const listed = store.useRowKeys(filter)
  const [renaming, setRenaming] = useState<Renaming[]>([])
  const keys = withRenaming(listed, renaming)

  const startRename = useCallback((row: Row, below: string[]) => {
    setRenaming((others) => [...others, { row, below }])
  }, [])
  const endRename = useCallback((key: string) => {
    setRenaming((all) => all.filter(({ row }) => row.key !== key))
  }, [])

  return (
    <>
      <ul aria-label="Tasks" className={styles.list}>
        {keys.map((key) => (
          <TaskRow
            key={key}
            store={store}
            rowKey={key}
            renaming={renaming.find(({ row }) => row.key === key)?.row}
            onRenameStart={startRename}
            onRenameEnd={endRename}
          />
        ))}
      </ul>
      {keys.length === 0 && <Placeholder store={store} filter={filter} />}
    </>
  )
})

export function TaskList({ store, filter }: ListProps): ReactNode {
  const { account } = store.useStatus()
  return (
    <div className={styles.body}>
      <Rows key={account} store={store} filter={filter} />
    </div>
  )
}
