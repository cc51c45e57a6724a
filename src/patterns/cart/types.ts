export interface Product {
  id: string
  name: string
  /** A whole number, because sums of fractions such as 0.1 + 0.2 are not exact. */
  priceCents: number
}

export interface CartLine extends Product {
  quantity: number
}

export interface Notes {
  giftMessage: string
  deliveryNote: string
}

/** The cart as it was when checkout began. */
export interface Order {
  /** The idempotency key, which lets the server tell a repeat of this order from a new one. */
  key: string
  lines: readonly CartLine[]
  notes: Notes
}

export interface Receipt {
  orderNumber: string
  totalCents: number
}

export interface Cart {
  lines: readonly CartLine[]
  notes: Notes
  checkout: Checkout
}

export type Checkout =
  | { status: 'idle' }
  | { status: 'pending'; order: Order; isRetry: boolean }
  | { status: 'placed'; receipt: Receipt }
  | { status: 'refused'; message: string }
  // The request failed, but the server may still have placed the order.
  | { status: 'unconfirmed'; order: Order; message: string }

export type CartAction =
  | { type: 'added'; product: Product }
  | { type: 'decreased'; id: string }
  | { type: 'removed'; id: string }
  | { type: 'noteChanged'; field: keyof Notes; text: string }
  | { type: 'checkoutStarted'; key: string }

/** How a request ended. Only the provider dispatches these, so they are not a `CartAction`. */
export type CheckoutResult =
  | { type: 'orderPlaced'; receipt: Receipt }
  | { type: 'orderRefused'; message: string }
  | { type: 'orderUnconfirmed'; message: string }
