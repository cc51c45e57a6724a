import type { ReactNode } from 'react'
import { PointerTracker } from 'react-pattern-catalog/patterns/pointer'

export default function App(): ReactNode {
  return (
    <PointerTracker>
      {(pointer) => (
        // Pass your own style and handlers through the getter, which merges them with its own.
        <svg {...pointer.getSurfaceProps({ style: { outline: '1px dashed' } })} fill="currentColor">
          <text x={12} y={24}>
            Point, drag or touch
          </text>
          {pointer.status !== 'away' && (
            <circle cx={pointer.x} cy={pointer.y} r={pointer.status === 'pressed' ? 16 : 8} />
          )}
        </svg>
      )}
    </PointerTracker>
  )
}
