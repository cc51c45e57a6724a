import type { ReactNode } from 'react'
import {
  CartProvider,
  checkoutStarted,
  useCart,
  useCartDispatch,
} from 'react-pattern-catalog/patterns/cart'

const LINES = [{ id: 'teapot', name: 'Cast-iron teapot', priceCents: 4900, quantity: 1 }]

function OrderButton(): ReactNode {
  const { checkout } = useCart()
  const dispatch = useCartDispatch()
  return (
    <>
      {/* The reducer ignores a second click while the order is pending. */}
      <button onClick={() => dispatch(checkoutStarted())}>
        {checkout.status === 'unconfirmed' ? 'Try again' : 'Order the teapot'}
      </button>
      <p role="status">
        {checkout.status === 'pending' && 'Placing your order…'}
        {checkout.status === 'placed' && `Order ${checkout.receipt.orderNumber} is placed.`}
      </p>
      {'message' in checkout && <p role="alert">{checkout.message}</p>}
    </>
  )
}

export default function App(): ReactNode {
  return (
    <CartProvider ordersUrl="/api/orders" defaultLines={LINES}>
      <OrderButton />
    </CartProvider>
  )
}
