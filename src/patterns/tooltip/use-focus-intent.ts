import { useEffect, useRef } from 'react'
import { activeElementOf } from '../../lib/dom'

// After these, it is the page that moves the focus: into a dialog, or back out of one.
const ACTION_KEYS = ['Enter', ' ', 'Escape']

/** Returns a function that says whether the user meant the focus that `anchor` has just got. */
export function useFocusIntent(anchor: HTMLElement | null): () => boolean {
  // False at first, for a control that is focused as it mounts.
  const meant = useRef<boolean | 'unknown'>(false)

  useEffect(() => {
    const view = anchor?.ownerDocument.defaultView
    if (!view) return
    const controller = new AbortController()
    const { signal } = controller
    const onPointerDown = (): void => {
      meant.current = false
    }
    const onKeyDown = ({ key }: KeyboardEvent): void => {
      meant.current = !ACTION_KEYS.includes(key)
    }
    // Coming back to the window focuses the same element again.
    const onWindowBlur = (): void => {
      meant.current = anchor.contains(activeElementOf(anchor)) ? false : 'unknown'
    }
    meant.current = 'unknown'
    view.addEventListener('pointerdown', onPointerDown, { signal, capture: true })
    view.addEventListener('keydown', onKeyDown, { signal, capture: true })
    view.addEventListener('blur', onWindowBlur, { signal })
    return () => {
      controller.abort()
      meant.current = false
    }
  }, [anchor])

  return () => {
    if (meant.current !== 'unknown') return meant.current
    const focused = anchor && activeElementOf(anchor)
    // A simulated event moves no focus.
    return !focused || !anchor.contains(focused) || focused.matches(':focus-visible')
  }
}
