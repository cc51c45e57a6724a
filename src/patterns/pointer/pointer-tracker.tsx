'use client'

import type { ReactNode } from 'react'
import { usePointer, type Pointer } from './use-pointer'

export interface PointerTrackerProps {
  /** Renders the surface, given where the pointer is. */
  children: (pointer: Pointer) => ReactNode
}

/** Follows a mouse, pen or finger. Only its child function runs again as the pointer moves. */
export function PointerTracker({ children }: PointerTrackerProps): ReactNode {
  return children(usePointer())
}
