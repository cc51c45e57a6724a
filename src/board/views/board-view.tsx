import { useRef, useState, type ReactNode } from 'react'
import { replayEarlyInput } from '../../lib/replay-early-input'
import type { Filter } from '../types'
import { Alerts } from './alerts'
import { Announcer } from './announcer'
import styles from './board-view.module.css'
import { FilterBar } from './filter-bar'
import { Footer } from './footer'
import { AnnounceListChanges } from './announce-updates'
import { NewTask } from './new-task'
import { QueryBar } from './query-bar'
import { TaskList } from './task-list'
import { UndoBar } from './undo-bar'
import { useFocusRecovery } from './use-focus-recovery'

interface BoardViewProps {
  accounts: readonly string[]
}

/**
 * Lays the parts out. It subscribes to nothing, so each part renders only for its own data.
 * Every field has `form=""`, so that a form around the board neither submits nor resets it.
 */
export function BoardView({ accounts }: BoardViewProps): ReactNode {
  const [filter, setFilter] = useState<Filter>('all')
  const root = useRef<HTMLDivElement>(null)
  useFocusRecovery(root)

  return (
    <div ref={root} className={styles.board}>
      <Announcer>
        <div ref={replayEarlyInput} className={styles.header}>
          <QueryBar accounts={accounts} />
          <NewTask />
          <FilterBar filter={filter} onFilterChange={setFilter} />
        </div>
        <TaskList filter={filter} />
        <AnnounceListChanges />
        <Footer />
        <div className={styles.messages}>
          <Alerts />
          <UndoBar root={root} />
        </div>
      </Announcer>
    </div>
  )
}
