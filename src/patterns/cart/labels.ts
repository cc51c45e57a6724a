/** Every text that `CartPanel` shows or speaks. A `cause` is the message of the request that failed. */
export interface CartLabels {
  heading: string
  empty: string
  giftMessage: string
  deliveryNote: string
  total: (count: number) => string
  quantity: string
  decrease: (name: string) => string
  increase: (name: string) => string
  remove: (name: string) => string
  placeOrder: string
  placingOrder: string
  /** Announced while the button shows `placingOrder`. */
  placingOrderStatus: string
  retry: string
  placed: (orderNumber: string, total: string) => string
  refused: (cause: string) => string
  unconfirmed: (cause: string, total: string) => string
}

export const DEFAULT_LABELS: CartLabels = {
  heading: 'Your cart',
  empty: 'Your cart is empty.',
  giftMessage: 'Gift message',
  deliveryNote: 'Delivery note',
  total: (count) => `Total for ${count} ${count === 1 ? 'item' : 'items'}`,
  quantity: 'Quantity',
  decrease: (name) => `One fewer ${name}`,
  increase: (name) => `One more ${name}`,
  remove: (name) => `Remove ${name}`,
  placeOrder: 'Place order',
  placingOrder: 'Placing order',
  placingOrderStatus: 'Placing your order',
  retry: 'Try again',
  placed: (orderNumber, total) => `Order ${orderNumber} is placed, for ${total}.`,
  refused: (cause) => `${cause} Nothing was ordered.`,
  unconfirmed: (cause, total) =>
    `${cause} Your order for ${total} may have gone through, so it cannot be changed. Try again: it will not be placed twice.`,
}
