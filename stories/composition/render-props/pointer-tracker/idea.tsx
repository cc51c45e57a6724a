import { useState, type PointerEvent, type ReactNode } from 'react'

type Render = (x: number, y: number) => ReactNode

// The tracker knows where the pointer is. Its caller draws there.
function PointerTracker({ children }: { children: Render }): ReactNode {
  const [point, setPoint] = useState({ x: 100, y: 75 })
  function follow(event: PointerEvent): void {
    const { left, top } = event.currentTarget.getBoundingClientRect()
    setPoint({ x: event.clientX - left, y: event.clientY - top })
  }
  return <div onPointerMove={follow}>{children(point.x, point.y)}</div>
}

export default function App(): ReactNode {
  return (
    <PointerTracker>
      {(x, y) => (
        <svg width="100%" style={{ outline: '1px dashed' }}>
          <circle cx={x} cy={y} r={10} fill="currentColor" />
        </svg>
      )}
    </PointerTracker>
  )
}
