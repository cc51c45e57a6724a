'use client'

import { useId, useRef, type ComponentProps, type ReactNode } from 'react'
import { cx } from '../../lib/cx'
import { replayEarlyInput } from '../../lib/replay-early-input'
import { withDefaults } from '../../lib/with-defaults'
import { Input, Label } from '../../ui/input'
import { useCart, useCartDispatch } from './cart-context'
import { lockedQuantity, activeOrder } from './cart-reducer'
import { CartRow } from './cart-row'
import styles from './cart.module.css'
import { CheckoutControls } from './checkout-controls'
import { DEFAULT_LABELS, type CartLabels } from './labels'
import { itemCount, totalCents } from './lines'
import type { Notes } from './types'

export interface CartPanelProps extends Omit<ComponentProps<'section'>, 'children'> {
  /** Writes an amount in your currency and locale. */
  formatCents: (cents: number) => string
  /** The level of its heading. */
  headingLevel?: 2 | 3 | 4
  /** Replaces any of its texts. */
  labels?: Partial<CartLabels>
}

function NoteField({ field, label }: { field: keyof Notes; label: string }): ReactNode {
  const cart = useCart()
  const dispatch = useCartDispatch()
  const id = useId()
  return (
    <div className={styles.field}>
      <Label htmlFor={id}>{label}</Label>
      <Input
        ref={replayEarlyInput}
        id={id}
        dir="auto"
        value={cart.notes[field]}
        // The order has been sent, so an edit would not be part of it.
        readOnly={activeOrder(cart) !== undefined}
        onChange={(event) => dispatch({ type: 'noteChanged', field, text: event.target.value })}
      />
    </div>
  )
}

/** The lines, notes, total and checkout button of the nearest `CartProvider`. */
export function CartPanel({
  formatCents,
  headingLevel = 2,
  labels: ownLabels,
  className,
  ...props
}: CartPanelProps): ReactNode {
  const cart = useCart()
  const heading = useRef<HTMLHeadingElement>(null)
  const headingId = useId()
  const Heading = `h${headingLevel}` as const
  const labels = withDefaults(DEFAULT_LABELS, ownLabels)
  const count = itemCount(cart.lines)

  return (
    <section aria-labelledby={headingId} className={cx(styles.panel, className)} {...props}>
      <Heading ref={heading} id={headingId} tabIndex={-1} className={styles.heading}>
        {labels.heading}
      </Heading>
      {count === 0 ? (
        <p className={styles.empty}>{labels.empty}</p>
      ) : (
        <ul className={styles.lines}>
          {cart.lines.map((line) => (
            <CartRow
              key={line.id}
              line={line}
              locked={lockedQuantity(cart, line.id)}
              formatCents={formatCents}
              labels={labels}
              fallbackFocus={heading}
            />
          ))}
        </ul>
      )}
      <NoteField field="giftMessage" label={labels.giftMessage} />
      <NoteField field="deliveryNote" label={labels.deliveryNote} />
      <p role="status" className={styles.total}>
        {labels.total(count)} <strong>{formatCents(totalCents(cart.lines))}</strong>
      </p>
      <CheckoutControls formatCents={formatCents} labels={labels} />
    </section>
  )
}
