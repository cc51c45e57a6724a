'use client'

import { useControllableState } from '../../lib/use-controllable-state'

export type ToggleAction = { type: 'toggle' } | { type: 'reset'; initial: boolean }

export interface ToggleOptions {
  /** Whether it is on, when the parent owns the state. */
  value?: boolean
  /** Whether it starts on, and what `reset` goes back to. */
  defaultValue?: boolean
  /** Called with the reducer's result, when it differs from the current state. */
  onValueChange?: (on: boolean) => void
  /** Decides each next state. Call `toggleReducer` for what you do not want to change. */
  reducer?: (on: boolean, action: ToggleAction) => boolean
}

export function toggleReducer(on: boolean, action: ToggleAction): boolean {
  return action.type === 'toggle' ? !on : action.initial
}

/** A boolean that the caller can control with `value`, and customise with `reducer`. */
export function useToggle({
  value,
  defaultValue = false,
  onValueChange,
  reducer = toggleReducer,
}: ToggleOptions = {}): { on: boolean; toggle: () => void; reset: () => void } {
  const [on, setOn, getOn] = useControllableState({ value, defaultValue, onChange: onValueChange })
  return {
    on,
    toggle: () => setOn(reducer(getOn(), { type: 'toggle' })),
    reset: () => setOn(reducer(getOn(), { type: 'reset', initial: defaultValue })),
  }
}
