import { useCallback, useInsertionEffect, useRef, useState } from 'react'

interface Options<T> {
  /** Anything but `undefined` puts the parent in control. */
  value: T | undefined
  defaultValue: T
  onChange: ((value: T) => void) | undefined
}

/**
 * State that a parent may own (`value`) or leave to the component (`defaultValue`). The setter
 * never changes, and reports only real changes. The third item reads the newest value.
 */
export function useControllableState<T>({
  value,
  defaultValue,
  onChange,
}: Options<T>): [T, (next: T) => void, () => T] {
  const [own, setOwn] = useState(defaultValue)
  const controlled = value !== undefined
  const current = controlled ? value : own

  // An insertion effect runs before the layout effects of children, which may call the setter.
  const latest = useRef({ current, controlled, onChange })
  useInsertionEffect(() => {
    latest.current = { current, controlled, onChange }
  })

  const setValue = useCallback((next: T) => {
    const state = latest.current
    if (Object.is(next, state.current)) return
    if (!state.controlled) {
      // A second call before the next render must compare with this one.
      latest.current = { ...state, current: next }
      setOwn(next)
    }
    state.onChange?.(next)
  }, [])

  return [current, setValue, () => latest.current.current]
}
