'use client'

import { useEffect, useInsertionEffect, useReducer, useRef, type ReactNode } from 'react'
import { useEffectEvent } from '../../lib/use-effect-event'
import { CartContext, CartDispatchContext } from './cart-context'
import { cartReducer, createCart } from './cart-reducer'
import { sendOrder, type OrderOptions } from './checkout'
import type { CartLine, Checkout, Order, Receipt } from './types'

export interface CartProviderProps extends OrderOptions {
  /** Where orders are posted. The server must honour the `Idempotency-Key` header. */
  ordersUrl: string
  /** What the cart holds at first. */
  defaultLines?: readonly CartLine[]
  /** Called once for each order that the server confirms, unless the provider has unmounted. */
  onOrderPlaced?: (receipt: Receipt) => void
  /** The part of the page that shares this cart. */
  children: ReactNode
}

/** Holds one cart, and sends its orders. */
export function CartProvider({
  ordersUrl,
  defaultLines,
  onOrderPlaced,
  children,
  ...options
}: CartProviderProps): ReactNode {
  // #region provider
  const [cart, dispatch] = useReducer(cartReducer, defaultLines, createCart)
  const { checkout } = cart
  const sent = useRef<Checkout>(null)
  const send = useEffectEvent((attempt: { order: Order; isRetry: boolean }) =>
    sendOrder(ordersUrl, attempt, options),
  )
  const onPlaced = useEffectEvent((receipt: Receipt) => onOrderPlaced?.(receipt))

  // A receipt must not reach the next user's page. Only unmounting ends an insertion effect.
  const isMounted = useRef(false)
  useInsertionEffect(() => {
    isMounted.current = true
    return () => void (isMounted.current = false)
  }, [])

  // The request follows the state, not the click, so the reducer alone decides what is sent.
  // There is no cleanup: aborting would not cancel the order, only hide its result.
  useEffect(() => {
    if (checkout.status !== 'pending' || sent.current === checkout) return
    sent.current = checkout
    void send(checkout).then((result) => {
      dispatch(result)
      if (result.type === 'orderPlaced' && isMounted.current) onPlaced(result.receipt)
    })
  }, [checkout])

  return (
    <CartDispatchContext value={dispatch}>
      <CartContext value={cart}>{children}</CartContext>
    </CartDispatchContext>
  )
  // #endregion
}
