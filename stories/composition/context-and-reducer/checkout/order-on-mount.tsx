import { useEffect, type ReactNode } from 'react'
import { checkoutStarted, useCart, useCartDispatch } from 'react-pattern-catalog/patterns/cart'
import { VisuallyHidden } from '#src/ui/visually-hidden'

/** Orders as soon as it mounts, as the page after a bank's approval would. */
export function OrderOnMount(): ReactNode {
  // It reads the cart too, so each change that its own effect causes re-renders it.
  const { checkout } = useCart()
  const dispatch = useCartDispatch()
  useEffect(() => dispatch(checkoutStarted()), [dispatch])
  return <VisuallyHidden>Checkout is {checkout.status}</VisuallyHidden>
}
