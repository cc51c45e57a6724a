'use client'

import { useRef, type ReactNode } from 'react'
import { ListContainer, type SharedProps } from './list-container'
import styles from './infinite-list.module.css'
import type { Identified } from './reducer'

export type InfiniteListProps<Item> = SharedProps<Item>

/** A list that loads its next page when it is scrolled near its end, or when a button is pressed. */
export function InfiniteList<Item extends Identified>({
  children,
  ...props
}: InfiniteListProps<Item>): ReactNode {
  const scrollerRef = useRef<HTMLDivElement>(null)
  const rows = useRef<HTMLUListElement>(null)

  function focusRow(index: number): void {
    rows.current?.querySelectorAll<HTMLElement>(':scope > li')[index]?.focus()
  }

  return (
    <ListContainer {...props} scrollerRef={scrollerRef} focusRow={focusRow}>
      <ul ref={rows} className={styles.rows}>
        {props.list.items.map((item) => (
          <li key={item.id} tabIndex={-1}>
            {children(item)}
          </li>
        ))}
      </ul>
    </ListContainer>
  )
}
