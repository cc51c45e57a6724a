import { useRef, useState, type ReactNode } from 'react'
import { hydrateRoot, type Root } from 'react-dom/client'
import { renderToString } from 'react-dom/server'

function Basket(): ReactNode {
  const [count, setCount] = useState(0)
  return <button onClick={() => setCount(count + 1)}>Add ({count})</button>
}

// The server's part: HTML, with no event handlers.
const html = { __html: renderToString(<Basket />) }

export default function App(): ReactNode {
  const page = useRef<HTMLDivElement>(null)
  const [root, setRoot] = useState<Root>()

  // The browser's part: reuse that HTML, and attach the handlers.
  function hydrate(): void {
    if (!page.current || root) return
    setRoot(hydrateRoot(page.current, <Basket />))
  }

  return (
    <>
      <div ref={page} dangerouslySetInnerHTML={html} />
      <p>{root ? 'Now Add works.' : 'Add does nothing yet.'}</p>
      <button onClick={hydrate}>Hydrate</button>
    </>
  )
}
