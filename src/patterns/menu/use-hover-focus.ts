import { useRef, type PointerEvent } from 'react'
import { isElement } from '../../lib/dom'

/** The list's `onPointerMove`. Hovering moves the focus, so that only one item is highlighted. */
export function useHoverFocus(): (event: PointerEvent) => void {
  const lastPosition = useRef('')

  return ({ target, currentTarget, pointerType, isTrusted, screenX, screenY }) => {
    // Safari reports a move when the arrow keys scroll the list under a resting pointer.
    const position = `${screenX},${screenY}`
    if (pointerType === 'touch' || (isTrusted && position === lastPosition.current)) return
    lastPosition.current = position
    const item = isElement(target) ? target.closest<HTMLElement>('[role^="menuitem"]') : null
    if (currentTarget.contains(item)) item?.focus({ preventScroll: true })
  }
}
