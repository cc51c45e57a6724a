'use client'

import {
  useCallback,
  useEffect,
  useId,
  useLayoutEffect,
  useRef,
  useState,
  type ReactNode,
} from 'react'
import { Button } from '../../ui/button'
import { Notice } from '../../ui/notice'
import { Spinner } from '../../ui/spinner'
import { VisuallyHidden } from '../../ui/visually-hidden'
import styles from './infinite-list.module.css'
import type { InfiniteListState } from './use-infinite-list'

export interface InfiniteListLabels {
  loadMore?: string
  loading?: string
  retry?: string
  error?: (message: string) => string
  /** Announced after each page. */
  loaded?: (count: number, isAll: boolean) => string
}

interface FooterProps {
  list: InfiniteListState<unknown>
  autoLoad: boolean
  endText: ReactNode
  labels?: InfiniteListLabels
  /** Focuses the row at this index. */
  focusRow: (index: number) => void
}

/** What follows the rows: the sentinel, any error, and the button or the end text. */
export function Footer({ list, autoLoad, endText, labels = {}, focusRow }: FooterProps): ReactNode {
  const { items, generation, status, loadMore } = list
  const {
    loadMore: loadMoreText = 'Load more',
    retry = 'Try again',
    loaded = (count, isAll) => `${count} loaded${isAll ? ', which is all' : ''}`,
  } = labels
  const errorId = useId()
  const sentinel = useRef<HTMLDivElement>(null)
  const end = useRef<HTMLParagraphElement>(null)
  const [buttonFocused, setButtonFocused] = useState(false)
  const busy = status === 'loading' || status === 'refreshing'

  // #region sentinel
  // Off after an error, or it would retry in a loop. Off while the button has focus, or a keyboard
  // user could never get past the list.
  const watching = autoLoad && status === 'idle' && !buttonFocused

  useEffect(() => {
    if (!watching || !sentinel.current) return
    // A new observer fires at once, so pages keep loading until the list is tall enough to scroll.
    const observer = new IntersectionObserver((entries) => {
      if (entries.at(-1)?.isIntersecting) loadMore()
    })
    observer.observe(sentinel.current)
    return () => observer.disconnect()
  }, [watching, items, loadMore])
  // #endregion

  // New rows push the button out of view, and the last page removes it, so move focus to the rows.
  const previousList = useRef(list)
  useLayoutEffect(() => {
    const previous = previousList.current
    previousList.current = list
    if (previous.items === items || !buttonFocused) return
    const firstNew = previous.generation === generation ? previous.items.length : 0
    if (firstNew < items.length) focusRow(firstNew)
    else end.current?.focus()
  })
  // An unmounted button fires no blur event.
  const buttonRef = useCallback(() => () => setButtonFocused(false), [])

  // A refresh can fail while the end of the list is out of view. Its retry must stay in view too.
  const pinned = status === 'error' || (busy && buttonFocused)

  return (
    <div className={styles.footer} data-pinned={pinned ? '' : undefined}>
      <div ref={sentinel} className={styles.sentinel} />
      {/* The button is beside the notice, not in it, so that it stays mounted and keeps focus. */}
      {status === 'error' && (
        <Notice id={errorId} tone="danger" className={styles.error}>
          {labels.error?.(list.message) ?? list.message}
        </Notice>
      )}
      {status === 'end' ? (
        <p ref={end} tabIndex={-1}>
          {endText}
        </p>
      ) : (
        <Button
          ref={buttonRef}
          size="sm"
          aria-disabled={busy}
          aria-describedby={status === 'error' ? errorId : undefined}
          onClick={loadMore}
          onFocus={() => setButtonFocused(true)}
          onBlur={() => setButtonFocused(false)}
        >
          {busy && <Spinner />}
          {busy ? (labels.loading ?? 'Loading…') : status === 'error' ? retry : loadMoreText}
        </Button>
      )}
      <VisuallyHidden role="status">
        {busy ? (labels.loading ?? 'Loading') : loaded(items.length, status === 'end')}
      </VisuallyHidden>
    </div>
  )
}
