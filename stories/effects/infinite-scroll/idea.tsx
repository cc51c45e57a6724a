import { useEffect, useRef, useState, type ReactNode } from 'react'

export default function App(): ReactNode {
  const [count, setCount] = useState(10)
  const sentinel = useRef<HTMLParagraphElement>(null)

  // Add a page whenever the element after the rows scrolls into view.
  useEffect(() => {
    const observer = new IntersectionObserver(([entry]) => {
      if (entry?.isIntersecting) setCount(count + 10)
    })
    if (sentinel.current) observer.observe(sentinel.current)
    return () => observer.disconnect()
  }, [count])

  return (
    <div tabIndex={0} style={{ height: 204, overflow: 'auto' }}>
      {Array.from({ length: count }, (_, index) => (
        <p key={index}>{`Post ${index + 1} of ${count} loaded`}</p>
      ))}
      <p ref={sentinel}>Loading…</p>
    </div>
  )
}
