import { useEffect, useRef, useState, type FocusEvent, type PointerEvent } from 'react'
import { useEffectEvent } from '../../lib/use-effect-event'

/** Long enough for the pointer to cross the gap between the control and its tooltip. */
const CLOSE_DELAY_MS = 200

export interface HoverHandlers {
  onPointerEnter: (event: PointerEvent) => void
  onPointerLeave: (event: PointerEvent) => void
}

export interface TriggerHandlers extends HoverHandlers {
  onPointerDown: (event: PointerEvent) => void
  onFocus: (event: FocusEvent) => void
  onBlur: (event: FocusEvent) => void
}

/** Decides when a tooltip opens and closes. It stays while it has the pointer or keyboard focus. */
export function useTooltipEvents(
  open: boolean,
  setOpen: (open: boolean) => void,
  delayMs: number,
): { trigger: TriggerHandlers; bubble: HoverHandlers } {
  const [pending, setPending] = useState<'open' | 'close'>()
  const [focused, setFocused] = useState(false)
  const [hovered, setHovered] = useState(false)
  const usingPointer = useRef(false)

  function setOpenNow(next: boolean): void {
    setPending(undefined)
    // A tooltip that unmounts under the pointer gets no `pointerleave`.
    if (!next) setHovered(false)
    setOpen(next)
  }
  const setOpenFromEffect = useEffectEvent(setOpenNow)

  useEffect(() => {
    if (!pending) return
    const opening = pending === 'open'
    const timer = setTimeout(() => setOpenFromEffect(opening), opening ? delayMs : CLOSE_DELAY_MS)
    return () => clearTimeout(timer)
  }, [pending, delayMs])

  // Focus caused by a click does not open it, even when a closing dialog restores that focus.
  useEffect(() => {
    const trackInputType = (event: Event): void => {
      usingPointer.current = event.type === 'pointerdown'
    }
    window.addEventListener('pointerdown', trackInputType, true)
    window.addEventListener('keydown', trackInputType, true)
    return () => {
      window.removeEventListener('pointerdown', trackInputType, true)
      window.removeEventListener('keydown', trackInputType, true)
    }
  }, [])

  // On the window, because focus may be anywhere while the pointer holds a tooltip open.
  useEffect(() => {
    if (!open) return
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape' || event.isComposing) return
      // Stop Escape here, so that a dialog around the tooltip stays open.
      event.preventDefault()
      event.stopPropagation()
      setOpenFromEffect(false)
    }
    window.addEventListener('keydown', onKeyDown, true)
    return () => window.removeEventListener('keydown', onKeyDown, true)
  }, [open])

  const hover: HoverHandlers = {
    onPointerEnter({ pointerType }) {
      if (pointerType === 'touch') return
      setHovered(true)
      setPending(open ? undefined : 'open')
    },
    onPointerLeave() {
      setHovered(false)
      setPending(open && !focused ? 'close' : undefined)
    },
  }

  return {
    bubble: hover,
    trigger: {
      ...hover,
      onPointerDown: () => setOpenNow(false),
      onFocus() {
        if (usingPointer.current) return
        setFocused(true)
        setOpenNow(true)
      },
      onBlur() {
        setFocused(false)
        if (!hovered) setOpenNow(false)
      },
    },
  }
}
