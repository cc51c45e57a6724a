'use client'

import { defaultRangeExtractor, useVirtualizer, type Range } from '@tanstack/react-virtual'
import { useCallback, useLayoutEffect, useRef, useState, type ReactNode } from 'react'
import { ListContainer, type SharedProps } from './list-container'
import styles from './infinite-list.module.css'
import type { Identified } from './reducer'

// Its result changes in place, so the component opts out of the React Compiler. Under its own name
// it would still get a lint warning, and a comment that turns that off is an error in an older lint.
const useMutableVirtualizer = useVirtualizer

export interface VirtualInfiniteListProps<Item> extends SharedProps<Item> {
  /** A guess at a row's height, in pixels. Each row is measured when it is shown. */
  estimatedRowHeight?: number
}

/** `InfiniteList`, with only the rows in view in the DOM. */
export function VirtualInfiniteList<Item extends Identified>({
  estimatedRowHeight = 80,
  children,
  ...props
}: VirtualInfiniteListProps<Item>): ReactNode {
  'use no memo'
  const { items, status } = props.list
  const scrollerRef = useRef<HTMLDivElement>(null)
  const rows = useRef<HTMLUListElement>(null)
  const [focusedRow, setFocusedRow] = useState<{ index: number; focus?: true }>()
  // With a height of 0, every row would be in view.
  const rowHeight =
    estimatedRowHeight > 0 && estimatedRowHeight < Infinity ? estimatedRowHeight : 80

  const virtualizer = useMutableVirtualizer({
    count: items.length,
    getScrollElement: () => scrollerRef.current,
    estimateSize: () => rowHeight,
    overscan: 4,
    // A new function here would lay out every row again on each render.
    getItemKey: useCallback((index: number) => items[index]?.id ?? index, [items]),
    // The focused row stays in the DOM wherever the list scrolls, or the focus would be lost.
    rangeExtractor: useCallback(
      (range: Range) => {
        const indexes = new Set(defaultRangeExtractor(range))
        if (focusedRow && focusedRow.index < range.count) indexes.add(focusedRow.index)
        return [...indexes].sort((a, b) => a - b)
      },
      [focusedRow],
    ),
  })

  useLayoutEffect(() => {
    if (!focusedRow?.focus) return
    rows.current?.querySelector<HTMLElement>(`:scope > [data-index="${focusedRow.index}"]`)?.focus()
  }, [focusedRow])

  return (
    <ListContainer
      {...props}
      scrollerRef={scrollerRef}
      focusRow={(index) => setFocusedRow({ index, focus: true })}
    >
      <ul
        ref={rows}
        data-virtual
        className={styles.rows}
        style={{ blockSize: virtualizer.getTotalSize() }}
      >
        {virtualizer.getVirtualItems().map(({ index, key, start }) => (
          <li
            key={key}
            ref={virtualizer.measureElement}
            data-index={index}
            aria-posinset={index + 1}
            aria-setsize={status === 'end' ? items.length : -1}
            tabIndex={-1}
            style={{ translate: `0 ${start}px` }}
            onFocus={() => setFocusedRow({ index })}
          >
            {items[index] && children(items[index])}
          </li>
        ))}
      </ul>
    </ListContainer>
  )
}
