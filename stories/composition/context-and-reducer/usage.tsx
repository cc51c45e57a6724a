import type { ReactNode } from 'react'
import {
  CartPanel,
  CartProvider,
  itemCount,
  useCart,
  useCartDispatch,
  type Product,
} from 'react-pattern-catalog/patterns/cart'
import 'react-pattern-catalog/styles.css'

const SENCHA: Product = { id: 'sencha', name: 'Sencha, 100 g', priceCents: 895 }
const euros = new Intl.NumberFormat('en-GB', { style: 'currency', currency: 'EUR' })

// It only dispatches, so it does not re-render when the cart changes.
function AddButton({ product }: { product: Product }): ReactNode {
  const dispatch = useCartDispatch()
  return <button onClick={() => dispatch({ type: 'added', product })}>Add {product.name}</button>
}

function CartCount(): ReactNode {
  const { lines } = useCart()
  return <p>In the cart: {itemCount(lines)}</p>
}

export default function App(): ReactNode {
  return (
    <CartProvider ordersUrl="/api/orders">
      <AddButton product={SENCHA} />
      <CartCount />
      <CartPanel formatCents={(cents) => euros.format(cents / 100)} />
    </CartProvider>
  )
}
