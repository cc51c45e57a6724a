import { createContext, use, useReducer, type ReactNode } from 'react'

type Action = { type: 'added' } | { type: 'emptied' }
type Cart = [count: number, dispatch: (action: Action) => void]
const CartContext = createContext<Cart>([0, () => {}])

function reducer(count: number, action: Action): number {
  return action.type === 'added' ? count + 1 : 0
}

function AddButton(): ReactNode {
  const [, dispatch] = use(CartContext)
  return <button onClick={() => dispatch({ type: 'added' })}>Add</button>
}

function CartButton(): ReactNode {
  const [count, dispatch] = use(CartContext)
  const empty = () => dispatch({ type: 'emptied' })
  return <button onClick={empty}>Empty the cart ({count})</button>
}

export default function App(): ReactNode {
  const cart = useReducer(reducer, 0)
  return (
    <CartContext value={cart}>
      <AddButton />
      <CartButton />
    </CartContext>
  )
}
