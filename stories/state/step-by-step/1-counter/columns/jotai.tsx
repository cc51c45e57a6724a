import { atom, useAtomValue, useSetAtom } from 'jotai'
import type { ReactNode } from 'react'

const countAtom = atom(0)

function Basket() {
  const count = useAtomValue(countAtom)
  return <p role="status">In your basket: {count}</p>
}

function AddButton() {
  const setCount = useSetAtom(countAtom)
  return <button onClick={() => setCount((count) => count + 1)}>Add a book</button>
}

export default function App(): ReactNode {
  return (
    <>
      <Basket />
      <AddButton />
    </>
  )
}
