import type { ReactNode } from 'react'
import { Button } from '../../ui/button'
import { Icon } from '../../ui/icon'
import { Notice } from '../../ui/notice'
import styles from './board-view.module.css'
import { useActions, useFailures, useStatus } from './store-hooks'

export function Alerts(): ReactNode {
  const { read } = useStatus()
  const failures = useFailures()
  const { refresh, loadMore, dismiss } = useActions()
  if (read.status !== 'error' && failures.length === 0) return null

  // One alert for all, and not atomic, so that a new failure does not repeat the old ones.
  return (
    <div role="alert" aria-atomic={false} className={styles.alerts}>
      {read.status === 'error' && (
        <Notice
          tone="danger"
          role="none"
          action={
            <Button size="sm" onClick={() => (read.kind === 'more' ? loadMore() : refresh())}>
              Try again
            </Button>
          }
        >
          Could not load tasks. {read.message}
        </Notice>
      )}
      {failures.toReversed().map(({ id, message, change }) => (
        <Notice
          key={id}
          tone="danger"
          role="none"
          data-row={change?.row.key}
          action={
            <Button variant="ghost" size="icon" aria-label="Dismiss" onClick={() => dismiss(id)}>
              <Icon name="close" />
            </Button>
          }
        >
          {message}
        </Notice>
      ))}
    </div>
  )
}
