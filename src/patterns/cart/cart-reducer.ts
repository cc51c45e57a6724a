import { addProduct, quantityOf, setQuantity, subtractLines } from './lines'
import type { Cart, CartAction, CartLine, Checkout, CheckoutResult, Notes, Order } from './types'

export function createCart(lines: readonly CartLine[] = []): Cart {
  return {
    lines: lines.reduce<Cart['lines']>((all, line) => addProduct(all, line, line.quantity), []),
    notes: { giftMessage: '', deliveryNote: '' },
    checkout: { status: 'idle' },
  }
}

/** The order that was sent, and that the server has neither confirmed nor refused. */
export function activeOrder({ checkout }: Cart): Order | undefined {
  return 'order' in checkout ? checkout.order : undefined
}

/** How many of a product are in the active order, and so cannot be taken out of the cart. */
export function lockedQuantity(cart: Cart, id: string): number {
  return quantityOf(activeOrder(cart)?.lines ?? [], id)
}

export function cartReducer(cart: Cart, action: CartAction | CheckoutResult): Cart {
  switch (action.type) {
    case 'added':
      return update(cart, 'lines', addProduct(cart.lines, action.product, 1))
    case 'decreased':
      return decreaseTo(cart, action.id, quantityOf(cart.lines, action.id) - 1)
    case 'removed':
      return decreaseTo(cart, action.id, 0)
    case 'noteChanged':
      return update(cart, 'notes', update(cart.notes, action.field, action.text))
    case 'checkoutStarted':
      return update(cart, 'checkout', beginCheckout(cart, action.key))
    case 'orderPlaced':
    case 'orderRefused':
    case 'orderUnconfirmed':
      return endCheckout(cart, action)
  }
}

/** Returns the same object when nothing changes, so that no consumer re-renders. */
function update<T, K extends keyof T>(object: T, key: K, value: T[K]): T {
  return object[key] === value ? object : { ...object, [key]: value }
}

function decreaseTo(cart: Cart, id: string, quantity: number): Cart {
  const allowed = Math.max(quantity, lockedQuantity(cart, id))
  return update(cart, 'lines', setQuantity(cart.lines, id, allowed))
}

function beginCheckout({ checkout, lines, notes }: Cart, key: string): Checkout {
  if (checkout.status === 'pending' || lines.length === 0) return checkout
  // A retry sends the same order with the same key, whatever has been added since.
  if (checkout.status === 'unconfirmed') {
    return { status: 'pending', order: checkout.order, isRetry: true }
  }
  return { status: 'pending', order: { key, lines, notes }, isRetry: false }
}

function endCheckout(cart: Cart, result: CheckoutResult): Cart {
  if (cart.checkout.status !== 'pending') return cart
  const { order } = cart.checkout
  switch (result.type) {
    case 'orderRefused':
      return { ...cart, checkout: { status: 'refused', message: result.message } }
    case 'orderUnconfirmed':
      return { ...cart, checkout: { status: 'unconfirmed', order, message: result.message } }
    case 'orderPlaced':
      // Emptying the cart would lose whatever was added while the request was pending.
      return {
        lines: subtractLines(cart.lines, order.lines),
        notes: unsentNotes(cart.notes, order.notes),
        checkout: { status: 'placed', receipt: result.receipt },
      }
  }
}

function unsentNotes(notes: Notes, sent: Notes): Notes {
  const unsent = (field: keyof Notes): string => (notes[field] === sent[field] ? '' : notes[field])
  return { giftMessage: unsent('giftMessage'), deliveryNote: unsent('deliveryNote') }
}
