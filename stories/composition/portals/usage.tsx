import { useState, type CSSProperties, type ReactNode } from 'react'
import { Portal } from 'react-pattern-catalog/patterns/portal'

// Without a portal, the transform would pin the bar to the card and not to the window.
const card: CSSProperties = { overflow: 'hidden', transform: 'translateZ(0)' }
const bar: CSSProperties = { position: 'fixed', insetInline: 0, bottom: 0, background: 'Canvas' }

export default function App(): ReactNode {
  const [count, setCount] = useState(0)
  return (
    <article style={card}>
      <h2>Oak desk lamp</h2>
      <button onClick={() => setCount(count + 1)}>Add to basket</button>
      <Portal>
        <p role="status" style={bar}>
          {count > 0 && `${count} in your basket`}
        </p>
      </Portal>
    </article>
  )
}
