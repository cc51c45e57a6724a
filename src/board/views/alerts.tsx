import { use, type ReactNode } from 'react'
import { Button } from '../../ui/button'
import { Icon } from '../../ui/icon'
import { Notice } from '../../ui/notice'
import styles from './board-view.module.css'
import { LabelsContext } from './labels'
import { useActions, useFailures, useStatus } from './store-hooks'

export function Alerts(): ReactNode {
  const labels = use(LabelsContext)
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
              {labels.retry}
            </Button>
          }
        >
          {labels.loadFailed(read.message)}
        </Notice>
      )}
      {failures.toReversed().map((failure) => (
        <Notice
          key={failure.id}
          tone="danger"
          role="none"
          data-row={failure.change?.row.key}
          action={
            <Button
              variant="ghost"
              size="icon"
              aria-label={labels.dismiss}
              onClick={() => dismiss(failure.id)}
            >
              <Icon name="close" />
            </Button>
          }
        >
          {labels.failure(failure)}
        </Notice>
      ))}
    </div>
  )
}
