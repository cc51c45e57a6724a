import { useEffect, useRef, useState, type ReactNode } from 'react'
import { flushSync } from 'react-dom'

export default function App(): ReactNode {
  const [sold, setSold] = useState(0)
  const [left, setLeft] = useState(20)

  // Prints one line for each render.
  const log = useRef<HTMLPreElement>(null)
  useEffect(() => log.current?.append(`${sold} sold, ${left} left\n`))

  function sell(): void {
    setSold(sold + 1)
    setLeft(left - 1) // Two updates, one render.
  }

  function sellUnbatched(): void {
    flushSync(() => setSold(sold + 1)) // Renders at once.
    setLeft(left - 1)
  }

  return (
    <>
      <button onClick={sell}>Sell</button>
      <button onClick={sellUnbatched}>Sell with flushSync</button>
      <pre ref={log} role="log" />
    </>
  )
}
