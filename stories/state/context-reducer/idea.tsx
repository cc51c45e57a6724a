import { createContext, use, useReducer, type ReactNode } from 'react'

const reducer = (open: number, action: 'add' | 'finish'): number =>
  action === 'add' ? open + 1 : Math.max(open - 1, 0)

const OpenContext = createContext(0)

function OpenCount(): ReactNode {
  return <p>{use(OpenContext)} open</p>
}

export default function App(): ReactNode {
  const [open, dispatch] = useReducer(reducer, 3)
  return (
    <OpenContext value={open}>
      <button onClick={() => dispatch('add')}>Add a task</button>
      <button onClick={() => dispatch('finish')}>Finish one</button>
      <OpenCount />
    </OpenContext>
  )
}
