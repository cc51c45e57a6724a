import { useInsertionEffect, useRef, useState } from 'react'

/**
 * A stable function that calls the latest render's `callback`, for use inside effects.
 * React's own is missing before 19.2, and in 19.2 goes stale inside `memo` and `forwardRef`.
 * This one has the same name, so that the hooks lint rules treat it alike.
 */
export function useEffectEvent<Args extends unknown[], Result>(
  callback: (...args: Args) => Result,
): (...args: Args) => Result {
  const latest = useRef(callback)
  // Insertion effects run before every other effect, a child's included.
  useInsertionEffect(() => {
    latest.current = callback
  })
  const [event] = useState(
    () =>
      (...args: Args) =>
        latest.current(...args),
  )
  return event
}
