'use client'

import { useCallback, useEffect, useLayoutEffect, useRef, useState, type ReactNode } from 'react'
import { Button } from '../../ui/button'
import { Spinner } from '../../ui/spinner'
import { VisuallyHidden } from '../../ui/visually-hidden'
import styles from './infinite-list.module.css'
import type { InfiniteListState } from './use-infinite-list'

interface FooterProps {
  list: InfiniteListState<unknown>
  autoLoad: boolean
  endText: ReactNode
  /** Focuses the row at this index. */
  focusRow: (index: number) => void
}

/** What follows the rows: the sentinel, the button, and the end. */
export function Footer({ list, autoLoad, endText, focusRow }: FooterProps): ReactNode {
  const { items, generation, status, loadMore } = list
  const sentinel = useRef<HTMLDivElement>(null)
  const end = useRef<HTMLParagraphElement>(null)
  const [buttonFocused, setButtonFocused] = useState(false)
  const busy = status === 'loading' || status === 'refreshing'

  // #region sentinel
  // Not after an error, which would loop. Not under the keyboard, which could never get past.
  const watching = autoLoad && status === 'idle' && !buttonFocused

  useEffect(() => {
    if (!watching || !sentinel.current) return
    // A new observer reports at once, so a page that is too short to scroll leads to the next.
    const observer = new IntersectionObserver((entries) => {
      if (entries.at(-1)?.isIntersecting) loadMore()
    })
    observer.observe(sentinel.current)
    return () => observer.disconnect()
  }, [watching, items, loadMore])
  // #endregion

  // New rows push the button out of sight, and the end removes it. The focus must not go along.
  const before = useRef(list)
  useLayoutEffect(() => {
    const last = before.current
    before.current = list
    if (last.items === items || !buttonFocused) return
    const firstNew = last.generation === generation ? last.items.length : 0
    if (firstNew < items.length) focusRow(firstNew)
    else end.current?.focus()
  })
  // A button that is removed reports no blur.
  const buttonRef = useCallback(() => () => setButtonFocused(false), [])

  return (
    <div className={styles.footer}>
      <div ref={sentinel} className={styles.sentinel} />
      {status === 'end' ? (
        <p ref={end} tabIndex={-1}>
          {endText}
        </p>
      ) : (
        <Button
          ref={buttonRef}
          size="sm"
          aria-disabled={busy}
          onClick={loadMore}
          onFocus={() => setButtonFocused(true)}
          onBlur={() => setButtonFocused(false)}
        >
          {busy && <Spinner />}
          {busy ? 'Loading…' : status === 'error' ? 'Try again' : 'Load more'}
        </Button>
      )}
      <VisuallyHidden role="status">
        {busy ? 'Loading' : `${items.length} loaded${status === 'end' ? ', which is all' : ''}`}
      </VisuallyHidden>
    </div>
  )
}
