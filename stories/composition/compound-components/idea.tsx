import { createContext, use, useState, type ReactNode } from 'react'

const CounterContext = createContext({ count: 0, add: () => {} })

// The parent owns the state.
function Counter({ children }: { children: ReactNode }): ReactNode {
  const [count, setCount] = useState(1)
  const add = () => setCount(count + 1)
  return <CounterContext value={{ count, add }}>{children}</CounterContext>
}

// Its parts read it through context, wherever you put them.
function Count(): ReactNode {
  return <p>Tickets: {use(CounterContext).count}</p>
}

function AddButton(): ReactNode {
  const { add } = use(CounterContext)
  return <button onClick={add}>Add a ticket</button>
}

export default function App(): ReactNode {
  return (
    <Counter>
      <Count />
      <AddButton />
    </Counter>
  )
}
