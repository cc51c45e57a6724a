import type { ReactNode } from 'react'
import { create } from 'zustand'

type State = { count: number; add: () => void }

const useStore = create<State>()((set) => ({
  count: 0,
  add: () => set((state) => ({ count: state.count + 1 })),
}))

function Basket() {
  const count = useStore((state) => state.count)
  return <p role="status">In your basket: {count}</p>
}

function AddButton() {
  const add = useStore((state) => state.add)
  return <button onClick={add}>Add a book</button>
}

export default function App(): ReactNode {
  return (
    <>
      <Basket />
      <AddButton />
    </>
  )
}
