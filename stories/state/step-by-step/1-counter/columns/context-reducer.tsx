import { createContext, useContext, useReducer, type Dispatch, type ReactNode } from 'react'

type State = { count: number }
type Action = { type: string }

const initialState: State = { count: 0 }

function reducer(state: State, action: Action): State {
  switch (action.type) {
    case 'added':
      return { count: state.count + 1 }
    default:
      return state
  }
}

// Two contexts, so that a component that only dispatches does not re-render.
const StateContext = createContext(initialState)
const DispatchContext = createContext<Dispatch<Action>>(() => undefined)

function StoreProvider({ children }: { children: ReactNode }) {
  const [state, dispatch] = useReducer(reducer, initialState)
  return (
    <StateContext value={state}>
      <DispatchContext value={dispatch}>{children}</DispatchContext>
    </StateContext>
  )
}

function Basket() {
  const { count } = useContext(StateContext)
  return <p role="status">In your basket: {count}</p>
}

function AddButton() {
  const dispatch = useContext(DispatchContext)
  return <button onClick={() => dispatch({ type: 'added' })}>Add a book</button>
}

export default function App(): ReactNode {
  return (
    <StoreProvider>
      <Basket />
      <AddButton />
    </StoreProvider>
  )
}
