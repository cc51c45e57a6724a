import { useState, type ReactNode } from 'react'

// A fake server. It stores one order per key, however often it is sent.
const orders = new Set<number>()
async function postOrder(key: number): Promise<number> {
  await new Promise((resolve) => setTimeout(resolve, 300))
  return orders.add(key).size
}

export default function App(): ReactNode {
  // The key belongs to the order, not to the click.
  const [key, setKey] = useState(() => Math.random())
  const [count, setCount] = useState(orders.size)
  const send = () => void postOrder(key).then(setCount)
  return (
    <>
      <button onClick={send}>Place order</button>
      <button onClick={() => setKey(Math.random())}>New cart</button>
      <p role="status">Orders on the server: {count}</p>
    </>
  )
}
