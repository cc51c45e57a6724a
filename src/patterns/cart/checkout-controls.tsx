'use client'

import type { ReactNode } from 'react'
import { Button } from '../../ui/button'
import { Notice } from '../../ui/notice'
import { Spinner } from '../../ui/spinner'
import { VisuallyHidden } from '../../ui/visually-hidden'
import { useCart, useCartDispatch } from './cart-context'
import styles from './cart.module.css'
import { checkoutStarted } from './checkout'
import { totalCents } from './lines'
import type { Checkout } from './types'

const LABELS: Record<Checkout['status'], string> = {
  idle: 'Place order',
  pending: 'Placing order',
  placed: 'Place order',
  refused: 'Place order',
  unconfirmed: 'Try again',
}

interface CheckoutControlsProps {
  formatCents: (cents: number) => string
}

export function CheckoutControls({ formatCents }: CheckoutControlsProps): ReactNode {
  const { lines, checkout } = useCart()
  const dispatch = useCartDispatch()
  const pending = checkout.status === 'pending'

  return (
    <div className={styles.checkout}>
      <Button
        variant="primary"
        aria-disabled={pending || lines.length === 0}
        // A quick response can arrive in the middle of a double click, or while a key is held.
        // The second press would then order whatever is left in the cart.
        onClick={(event) => {
          if (event.detail <= 1) dispatch(checkoutStarted())
        }}
        onKeyDown={(event) => {
          if (event.repeat && event.key === 'Enter') event.preventDefault()
        }}
      >
        {pending && <Spinner />}
        {LABELS[checkout.status]}
      </Button>
      <div role="status">
        {pending && <VisuallyHidden>Placing your order</VisuallyHidden>}
        {checkout.status === 'placed' && (
          <Notice tone="success" className={styles.outcome}>
            Order {checkout.receipt.orderNumber} is placed, for{' '}
            {formatCents(checkout.receipt.totalCents)}.
          </Notice>
        )}
      </div>
      {checkout.status === 'refused' && (
        <Notice tone="danger" className={styles.outcome}>
          {checkout.message} Nothing was ordered.
        </Notice>
      )}
      {checkout.status === 'unconfirmed' && (
        <Notice tone="danger" className={styles.outcome}>
          {checkout.message} Your order for {formatCents(totalCents(checkout.order.lines))} may have
          gone through, so it cannot be changed. Try again: it will not be placed twice.
        </Notice>
      )}
    </div>
  )
}
