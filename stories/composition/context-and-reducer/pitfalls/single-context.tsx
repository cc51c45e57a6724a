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

const SingleContext = createContext<{ cart: Cart; dispatch: Dispatch<CartAction> }>({
  cart: createCart(),
  dispatch: () => undefined,
})

function SingleProvider({ children }: { children: ReactNode }): ReactNode {
  const [cart, dispatch] = useReducer(cartReducer, [], createCart)
  // A new object on every render. It also holds the cart, which the buttons do not need.
  return <SingleContext value={{ cart, dispatch }}>{children}</SingleContext>
}

const BrokenAdd = memo(function BrokenAdd({ product }: { product: Product }) {
  const { dispatch } = use(SingleContext)
  return <AddRow product={product} dispatch={dispatch} />
})

const FixedAdd = memo(function FixedAdd({ product }: { product: Product }) {
  const dispatch = useCartDispatch()
  return <AddRow product={product} dispatch={dispatch} />
})

const BrokenCount = memo(function BrokenCount() {
  return <CountRow cart={use(SingleContext).cart} />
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

export function SingleContextPitfall({ apiUrl }: { apiUrl: string }): ReactNode {
  const [, setRenders] = useState(0)
  return (
    <Pitfall
      why="Add a tea, or re-render the parent: a single context with a new value re-renders every consumer each time, even though all of them are wrapped in memo."
      action={
        <Button onClick={() => setRenders((count) => count + 1)}>Re-render the parent</Button>
      }
      broken={
        <SingleProvider>
          <BrokenAdd product={SENCHA} />
          <BrokenAdd product={ASSAM} />
          <BrokenCount />
        </SingleProvider>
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
