import { memo, use, useCallback, useState, type ReactNode } from 'react'
import { Skeleton } from '../../ui/skeleton'
import type { Filter, Row } from '../types'
import { LabelsContext } from './labels'
import { useActions, useRowKeys, useStatus } from './store-hooks'
import styles from './task-list.module.css'
import { TaskRow } from './task-row'

interface ListProps {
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

function Placeholder({ filter }: ListProps): ReactNode {
  const labels = use(LabelsContext)
  const { read, loaded, search, hasMore } = useStatus()
  if (read.status === 'loading' && (!loaded || read.kind === 'search')) {
    return ['62%', '45%', '70%', '38%', '54%'].map((width) => (
      <div key={width} className={styles.skeleton}>
        <Skeleton width={width} />
      </div>
    ))
  }
  if (read.status === 'error') return <p className={styles.empty}>{labels.notLoaded}</p>
  if (!loaded) return <p className={styles.empty}>{labels.nothingToShow}</p>

  if (hasMore) return <p className={styles.empty}>{labels.emptySoFar(filter)}</p>
  return (
    <p className={styles.empty}>
      {search.trim() ? (
        <span>{labels.noMatch(filter, <bdi>{search.trim()}</bdi>)}</span>
      ) : (
        labels.empty(filter)
      )}
    </p>
  )
}

const Rows = memo(function Rows({ filter }: ListProps): ReactNode {
  const labels = use(LabelsContext)
  const listed = useRowKeys(filter)
  const actions = useActions()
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
      <ul aria-label={labels.tasks} className={styles.list}>
        {keys.map((key) => (
          <TaskRow
            key={key}
            rowKey={key}
            actions={actions}
            renaming={renaming.find(({ row }) => row.key === key)?.row}
            onRenameStart={startRename}
            onRenameEnd={endRename}
          />
        ))}
      </ul>
      {keys.length === 0 && <Placeholder filter={filter} />}
    </>
  )
})

export function TaskList({ filter }: ListProps): ReactNode {
  const { account } = useStatus()
  return (
    <div className={styles.body}>
      <Rows key={account} filter={filter} />
    </div>
  )
}
