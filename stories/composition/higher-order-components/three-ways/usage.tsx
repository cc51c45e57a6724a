import type { ReactNode } from 'react'
import {
  PointerTracker,
  usePointer,
  withPointer,
  type Pointer,
} from 'react-pattern-catalog/patterns/pointer'

function Pad({ label, pointer }: { label: string; pointer: Pointer }): ReactNode {
  return (
    <p {...pointer.getSurfaceProps({ style: { padding: 32, border: '1px dashed' } })}>
      {label}: the pointer is {pointer.status}
    </p>
  )
}

function HookPad(): ReactNode {
  const pointer = usePointer()
  return <Pad label="Hook" pointer={pointer} />
}

const HocPad = withPointer(Pad)

export default function App(): ReactNode {
  return (
    <>
      <HookPad />
      <PointerTracker>{(pointer) => <Pad label="Render prop" pointer={pointer} />}</PointerTracker>
      <HocPad label="HOC" />
    </>
  )
}
