import { useState } from 'react'

interface Options<T> {
  /** Anything but `undefined` puts the parent in control. */
  value: T | undefined
  defaultValue: T
  onChange: ((value: T) => void) | undefined
}

/** State that a parent may own (`value`) or leave to the component (`defaultValue`). */
export function useControllableState<T>({
  value,
  defaultValue,
  onChange,
}: Options<T>): [T, (next: T) => void] {
  const [own, setOwn] = useState(defaultValue)
  const controlled = value !== undefined
  const current = controlled ? value : own

  function setValue(next: T): void {
    if (Object.is(next, current)) return
    if (!controlled) setOwn(next)
    onChange?.(next)
  }

  return [current, setValue]
}
