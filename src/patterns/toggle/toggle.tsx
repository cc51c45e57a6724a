'use client'

import type { ReactNode } from 'react'
import { useControllableState } from '../../lib/use-controllable-state'

export interface ToggleProps {
  /** Whether it is on, when the parent owns the state. */
  value?: boolean
  /** Whether it starts on, when it owns the state. */
  defaultValue?: boolean
  /** Called with the state that the user asked for. */
  onValueChange?: (on: boolean) => void
  /** Renders the current state. */
  children: (state: ToggleState) => ReactNode
}

export interface ToggleState {
  on: boolean
  toggle: () => void
}

/** Holds a boolean, and renders nothing of its own. */
export function Toggle({
  value,
  defaultValue = false,
  onValueChange,
  children,
}: ToggleProps): ReactNode {
  const [on, setOn, getOn] = useControllableState({ value, defaultValue, onChange: onValueChange })
  return children({ on, toggle: () => setOn(!getOn()) })
}
