import type { ReactNode } from 'react'
import { withPointer, type WithPointerProps } from 'react-pattern-catalog/patterns/pointer'

interface PadProps extends WithPointerProps {
  label: string
}

function Pad({ label, pointer }: PadProps): ReactNode {
  return (
    <div {...pointer.getSurfaceProps({ style: { padding: 48, border: '1px dashed' } })}>
      <h2>{label}</h2>
      {pointer.status === 'away'
        ? 'Point, drag or touch'
        : `${pointer.type} at ${Math.round(pointer.x)}, ${Math.round(pointer.y)}`}
    </div>
  )
}

// Wrap once, outside any component. The result takes `label`, and supplies `pointer` itself.
const TrackedPad = withPointer(Pad)

export default function App(): ReactNode {
  return <TrackedPad label="Trackpad test" />
}
