import type { ReactNode } from 'react'
import { PointerTracker, usePointer, withPointer } from 'react-pattern-catalog/patterns/pointer'
import { Pad } from '../../render-props/pointer-tracker/pad'

export function HookPad({ label }: { label: string }): ReactNode {
  const pointer = usePointer()
  return <Pad label={label} pointer={pointer} />
}

export function RenderPropPad({ label }: { label: string }): ReactNode {
  return <PointerTracker>{(pointer) => <Pad label={label} pointer={pointer} />}</PointerTracker>
}

export const HocPad = withPointer(Pad)
