import {
  createContext,
  memo,
  use,
  useReducer,
  useState,
  type Dispatch,
  type ReactNode,
} from 'react'
import {
  CartProvider,
  itemCount,
  useCart,
  useCartDispatch,
  type Cart,
  type CartAction,
  type Product,
} from 'react-pattern-catalog/patterns/cart'
import { cartReducer, createCart } from '#src/patterns/cart/cart-reducer'
import { Button } from '#src/ui/button'
import { Row, Text } from '#stories/support/demo/layout'
import { Pitfall } from '#stories/support/demo/pitfall'
import { RenderCount } from '#stories/support/renders/render-count'
import { ASSAM, SENCHA } from '../products'

const OneContext = createContext<{ cart: Cart; dispatch: Dispatch<CartAction> }>({
  cart: createCart(),
  dispatch: () => undefined,
})

function OneProvider({ children }: { children: ReactNode }): ReactNode {
  const [cart, dispatch] = useReducer(cartReducer, [], createCart)
  // A new object on every render, and the cart in it even for those who only dispatch.
  return <OneContext value={{ cart, dispatch }}>{children}</OneContext>
}

const UsualAdd = memo(function UsualAdd({ product }: { product: Product }) {
  const { dispatch } = use(OneContext)
  return <AddRow product={product} dispatch={dispatch} />
})

const FixedAdd = memo(function FixedAdd({ product }: { product: Product }) {
  const dispatch = useCartDispatch()
  return <AddRow product={product} dispatch={dispatch} />
})

const UsualCount = memo(function UsualCount() {
  return <CountRow cart={use(OneContext).cart} />
})

const FixedCount = memo(function FixedCount() {
  return <CountRow cart={useCart()} />
})

function AddRow(props: { product: Product; dispatch: Dispatch<CartAction> }): ReactNode {
  const { product, dispatch } = props
  return (
    <Row spread>
      <Button size="sm" onClick={() => dispatch({ type: 'added', product })}>
        Add {product.name}
      </Button>
      <RenderCount name={product.name} />
    </Row>
  )
}

function CountRow({ cart }: { cart: Cart }): ReactNode {
  return (
    <Row spread>
      <Text>In the cart: {itemCount(cart.lines)}</Text>
      <RenderCount name="Count" />
    </Row>
  )
}

export function FreshValuePitfall({ apiUrl }: { apiUrl: string }): ReactNode {
  const [, setRenders] = useState(0)
  return (
    <Pitfall
      why="Add a tea, or re-render the parent: one context with a fresh value renders every consumer each time, even though all of them are wrapped in memo."
      action={
        <Button onClick={() => setRenders((count) => count + 1)}>Re-render the parent</Button>
      }
      broken={
        <OneProvider>
          <UsualAdd product={SENCHA} />
          <UsualAdd product={ASSAM} />
          <UsualCount />
        </OneProvider>
      }
      fixed={
        <CartProvider ordersUrl={`${apiUrl}/orders`}>
          <FixedAdd product={SENCHA} />
          <FixedAdd product={ASSAM} />
          <FixedCount />
        </CartProvider>
      }
    />
  )
}
