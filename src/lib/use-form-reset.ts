import { useEffect, type RefObject } from 'react'
import { useEffectEvent } from './use-effect-event'

/** Calls `onReset` when a form, or an input's form, is reset, which leaves React's state alone. */
export function useFormReset(
  ref: RefObject<HTMLInputElement | HTMLFormElement | null>,
  onReset: () => void,
): void {
  const handleReset = useEffectEvent(onReset)

  useEffect(() => {
    const root = ref.current?.getRootNode() ?? document

    function watch(event: Event): void {
      if (event.target !== ref.current && event.target !== ref.current?.form) return
      // Back at the root, every handler has had its chance to cancel.
      root.addEventListener('reset', finish)
      // One of them may stop the event on its way there.
      const timer = setTimeout(finish)

      function finish(last: Event = event): void {
        if (last !== event) return
        clearTimeout(timer)
        root.removeEventListener('reset', finish)
        if (ref.current && !event.defaultPrevented) handleReset()
      }
    }

    root.addEventListener('reset', watch, true)
    return () => root.removeEventListener('reset', watch, true)
  }, [ref])
}
