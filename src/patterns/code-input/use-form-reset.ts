import { useEffect, type RefObject } from 'react'
import { useEffectEvent } from '../../lib/use-effect-event'

/** Calls `onReset` when the input's form is reset, which by itself leaves React's state alone. */
export function useFormReset(input: RefObject<HTMLInputElement | null>, onReset: () => void): void {
  const handleReset = useEffectEvent((event: Event) => {
    if (event.target === input.current?.form && !event.defaultPrevented) onReset()
  })

  useEffect(() => {
    // At the root, so that the form's own handler has had its chance to cancel.
    const root = input.current?.getRootNode()
    const listener = (event: Event): void => handleReset(event)
    root?.addEventListener('reset', listener)
    return () => root?.removeEventListener('reset', listener)
  }, [input])
}
