'use client'

import type { ReactNode } from 'react'
import { Button } from '../../ui/button'
import { Notice } from '../../ui/notice'
import { Spinner } from '../../ui/spinner'
import { VisuallyHidden } from '../../ui/visually-hidden'
import { useCart, useCartDispatch } from './cart-context'
import styles from './cart.module.css'
import { checkoutStarted } from './checkout'
import type { CartLabels } from './labels'
import { totalCents } from './lines'

interface CheckoutControlsProps {
  formatCents: (cents: number) => string
  labels: CartLabels
}

export function CheckoutControls({ formatCents, labels }: CheckoutControlsProps): ReactNode {
  const { lines, checkout } = useCart()
  const dispatch = useCartDispatch()
  const pending = checkout.status === 'pending'
  const action = checkout.status === 'unconfirmed' ? labels.retry : labels.placeOrder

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
        {pending ? labels.placingOrder : action}
      </Button>
      <div role="status">
        {pending && <VisuallyHidden>{labels.placingOrderStatus}</VisuallyHidden>}
        {checkout.status === 'placed' && (
          <Notice tone="success" className={styles.outcome}>
            {labels.placed(checkout.receipt.orderNumber, formatCents(checkout.receipt.totalCents))}
          </Notice>
        )}
      </div>
      {checkout.status === 'refused' && (
        <Notice tone="danger" className={styles.outcome}>
          {labels.refused(checkout.message)}
        </Notice>
      )}
      {checkout.status === 'unconfirmed' && (
        <Notice tone="danger" className={styles.outcome}>
          {labels.unconfirmed(checkout.message, formatCents(totalCents(checkout.order.lines)))}
        </Notice>
      )}
    </div>
  )
}
