'use client'

import { useCallback, type ReactNode, type RefObject } from 'react'
import { Button } from '../../ui/button'
import { Icon } from '../../ui/icon'
import { VisuallyHidden } from '../../ui/visually-hidden'
import { useCartDispatch } from './cart-context'
import styles from './cart.module.css'
import { MAX_QUANTITY } from './lines'
import type { CartLine } from './types'

interface CartRowProps {
  line: CartLine
  /** How many are in an open order. */
  held: number
  formatCents: (cents: number) => string
  /** Takes the focus if the row goes while it has it. */
  fallbackFocus: RefObject<HTMLElement | null>
}

export function CartRow({ line, held, formatCents, fallbackFocus }: CartRowProps): ReactNode {
  const dispatch = useCartDispatch()
  const { id, name, priceCents, quantity } = line

  // In the ref's clean-up, because a row also goes when a response arrives, with no click at all.
  const handOverFocus = useCallback(
    (row: HTMLLIElement) => () => {
      if (row.contains(row.ownerDocument.activeElement)) fallbackFocus.current?.focus()
    },
    [fallbackFocus],
  )

  // `disabled` would drop the focus. The reducer ignores what `aria-disabled` lets through.
  return (
    <li ref={handOverFocus} className={styles.row}>
      <div className={styles.product}>
        <span>{name}</span>
        <span className={styles.price}>{formatCents(priceCents * quantity)}</span>
      </div>
      <Button
        size="icon"
        aria-label={`One fewer ${name}`}
        aria-disabled={quantity === held}
        onClick={() => dispatch({ type: 'decreased', id })}
      >
        <Icon name="minus" />
      </Button>
      <span className={styles.quantity}>
        <VisuallyHidden>Quantity </VisuallyHidden>
        {quantity}
      </span>
      <Button
        size="icon"
        aria-label={`One more ${name}`}
        aria-disabled={quantity === MAX_QUANTITY}
        onClick={() => dispatch({ type: 'added', product: line })}
      >
        <Icon name="plus" />
      </Button>
      <Button
        size="icon"
        variant="ghost"
        aria-label={`Remove ${name}`}
        aria-disabled={quantity === held}
        onClick={() => dispatch({ type: 'removed', id })}
      >
        <Icon name="trash" />
      </Button>
    </li>
  )
}
