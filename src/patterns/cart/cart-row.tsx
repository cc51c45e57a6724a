'use client'

import { useCallback, type ReactNode, type RefObject } from 'react'
import { activeElementOf } from '../../lib/dom'
import { Button } from '../../ui/button'
import { Icon } from '../../ui/icon'
import { VisuallyHidden } from '../../ui/visually-hidden'
import { useCartDispatch } from './cart-context'
import styles from './cart.module.css'
import type { CartLabels } from './labels'
import { MAX_QUANTITY } from './lines'
import type { CartLine } from './types'

interface CartRowProps {
  line: CartLine
  /** How many are in the active order, and so cannot be removed. */
  locked: number
  formatCents: (cents: number) => string
  labels: CartLabels
  /** Takes the focus if the row is removed while focused. */
  fallbackFocus: RefObject<HTMLElement | null>
}

export function CartRow({
  line,
  locked,
  formatCents,
  labels,
  fallbackFocus,
}: CartRowProps): ReactNode {
  const dispatch = useCartDispatch()
  const { id, name, priceCents, quantity } = line

  // In the ref's cleanup, because a response can also remove a row, with no click at all.
  const moveFocusOnRemove = useCallback(
    (row: HTMLLIElement) => () => {
      if (row.contains(activeElementOf(row))) fallbackFocus.current?.focus()
    },
    [fallbackFocus],
  )

  // `disabled` would drop the focus. The reducer ignores what `aria-disabled` lets through.
  return (
    <li ref={moveFocusOnRemove} className={styles.row}>
      <div className={styles.product}>
        <span>{name}</span>
        <span className={styles.price}>{formatCents(priceCents * quantity)}</span>
      </div>
      <Button
        size="icon"
        aria-label={labels.decrease(name)}
        aria-disabled={quantity === locked}
        onClick={() => dispatch({ type: 'decreased', id })}
      >
        <Icon name="minus" />
      </Button>
      <span className={styles.quantity}>
        <VisuallyHidden>{labels.quantity} </VisuallyHidden>
        {quantity}
      </span>
      <Button
        size="icon"
        aria-label={labels.increase(name)}
        aria-disabled={quantity === MAX_QUANTITY}
        onClick={() => dispatch({ type: 'added', product: line })}
      >
        <Icon name="plus" />
      </Button>
      <Button
        size="icon"
        variant="ghost"
        aria-label={labels.remove(name)}
        aria-disabled={quantity === locked}
        onClick={() => dispatch({ type: 'removed', id })}
      >
        <Icon name="trash" />
      </Button>
    </li>
  )
}
