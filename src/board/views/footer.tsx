import { use, useEffect, type ReactNode } from 'react'
import { Button } from '../../ui/button'
import { Spinner } from '../../ui/spinner'
import styles from './board-view.module.css'
import { LabelsContext } from './labels'
import { useActions, usePending, useStatus } from './store-hooks'

/** Pending changes live in memory, so the browser should ask before it closes the page. */
function useUnloadWarning(active: boolean): void {
  useEffect(() => {
    if (!active) return
    const warn = (event: Event): void => event.preventDefault()
    window.addEventListener('beforeunload', warn)
    return () => window.removeEventListener('beforeunload', warn)
  }, [active])
}

export function Footer(): ReactNode {
  const labels = use(LabelsContext)
  const { read, hasMore, reconnecting } = useStatus()
  const { loadMore } = useActions()
  const pending = usePending()
  useUnloadWarning(pending.length > 0)
  const saving = pending.some((change) => change.type !== 'delete' || !change.undoable)
  const loading = read.status === 'loading'
  const blocked = loading || (read.status === 'error' && read.kind !== 'more')

  const progress = [
    loading && labels.loading,
    saving && labels.saving,
    reconnecting && labels.reconnecting,
  ].filter(Boolean)

  return (
    <div className={styles.footer}>
      <p role="status" className={styles.status} data-reconnecting={reconnecting ? '' : undefined}>
        {progress.length > 0 && <Spinner />}
        <bdi>{progress.join(' ')}</bdi>
      </p>
      {/* Not `disabled`, which would drop the focus. Ignoring a second click is the store's work. */}
      {hasMore && (
        <Button size="sm" aria-disabled={blocked} data-load-more onClick={() => loadMore()}>
          {labels.loadMore}
        </Button>
      )}
    </div>
  )
}
