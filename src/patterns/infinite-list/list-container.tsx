'use client'

import { useLayoutEffect, useRef, type ReactNode, type RefObject } from 'react'
import { cx } from '../../lib/cx'
import { Footer, type InfiniteListLabels } from './footer'
import styles from './infinite-list.module.css'
import type { InfiniteListState } from './use-infinite-list'

export interface SharedProps<Item> {
  /** What `useInfiniteList` returned. */
  list: InfiniteListState<Item>
  /** Names the list for screen readers. */
  label: string
  /** Whether scrolling near the end loads more. Turn it off if something follows the list. @default true */
  autoLoad?: boolean
  /** Shown after the last row. @default That is all. */
  endText?: ReactNode
  /** Shown when there are no rows at all. @default There is nothing here yet. */
  emptyText?: ReactNode
  /** Replaces the button's texts, the error and what is announced. */
  labels?: InfiniteListLabels
  /** Added to the element that scrolls. Set its height here. */
  className?: string
  /** Renders what is in one row. */
  children: (item: Item) => ReactNode
}

interface ListContainerProps<Item> extends Omit<SharedProps<Item>, 'children'> {
  scrollerRef: RefObject<HTMLDivElement | null>
  focusRow: (index: number) => void
  children: ReactNode
}

/** The scroll container and footer that both kinds of list share. */
export function ListContainer<Item>({
  list,
  label,
  autoLoad = true,
  endText = 'That is all.',
  emptyText = 'There is nothing here yet.',
  labels,
  className,
  scrollerRef,
  focusRow,
  children,
}: ListContainerProps<Item>): ReactNode {
  const lastGeneration = useRef(list.generation)
  useLayoutEffect(() => {
    if (lastGeneration.current !== list.generation) scrollerRef.current?.scrollTo({ top: 0 })
    lastGeneration.current = list.generation
  }, [list.generation, scrollerRef])

  return (
    <div
      ref={scrollerRef}
      role="group"
      aria-label={label}
      tabIndex={0}
      className={cx(styles.scroller, className)}
    >
      {children}
      <Footer
        list={list}
        autoLoad={autoLoad}
        endText={list.items.length > 0 ? endText : emptyText}
        labels={labels}
        focusRow={focusRow}
      />
    </div>
  )
}
