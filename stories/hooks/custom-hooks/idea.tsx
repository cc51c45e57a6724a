import { useState, type ReactNode } from 'react'

function useCounter(initial: number): [number, () => void] {
  const [count, setCount] = useState(initial)
  return [count, () => setCount((last) => last + 1)]
}

export default function App(): ReactNode {
  // Each call has state of its own. Try a third, for dogs.
  const [adults, addAdult] = useCounter(2)
  const [children, addChild] = useCounter(0)
  return (
    <>
      <button onClick={addAdult}>Adults: {adults}</button>
      <button onClick={addChild}>Children: {children}</button>
    </>
  )
}
