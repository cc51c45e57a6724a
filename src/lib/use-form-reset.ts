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
      // Back at the root, or where the event is stopped, every handler has had its chance to cancel.
      const path = event.composedPath()
      for (const node of path) node.addEventListener('reset', finishIfLast)
      // A handler may also stop it before these listeners.
      const timer = setTimeout(finish)

      function finishIfLast(last: Event): void {
        // eslint-disable-next-line @typescript-eslint/no-deprecated -- nothing else says that it was stopped
        if (last === event && (last.currentTarget === root || last.cancelBubble)) finish()
      }

      function finish(): void {
        clearTimeout(timer)
        for (const node of path) node.removeEventListener('reset', finishIfLast)
        if (ref.current && !event.defaultPrevented) handleReset()
      }
    }

    root.addEventListener('reset', watch, true)
    return () => root.removeEventListener('reset', watch, true)
  }, [ref])
}
