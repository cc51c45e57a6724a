import {
  useEffect,
  useEffectEvent,
  useRef,
  useState,
  type FocusEvent,
  type PointerEvent,
} from 'react'

/** Long enough for the pointer to cross the gap between the control and its tooltip. */
const GRACE_MS = 200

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

  function settle(next: boolean): void {
    setPending(undefined)
    // A tooltip that goes from under the pointer is sent no `pointerleave`.
    if (!next) setHovered(false)
    setOpen(next)
  }
  const settleLater = useEffectEvent(settle)

  useEffect(() => {
    if (!pending) return
    const opening = pending === 'open'
    const timer = setTimeout(() => settleLater(opening), opening ? delayMs : GRACE_MS)
    return () => clearTimeout(timer)
  }, [pending, delayMs])

  // Focus that follows a click, on the control or on a dialog that hands it back, shows nothing.
  useEffect(() => {
    const note = (event: Event): void => {
      usingPointer.current = event.type === 'pointerdown'
    }
    window.addEventListener('pointerdown', note, true)
    window.addEventListener('keydown', note, true)
    return () => {
      window.removeEventListener('pointerdown', note, true)
      window.removeEventListener('keydown', note, true)
    }
  }, [])

  // #region escape
  // On the window, because focus may be anywhere while the pointer holds a tooltip open.
  useEffect(() => {
    if (!open) return
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape' || event.isComposing) return
      // This Escape is used up: a dialog around the tooltip stays open.
      event.preventDefault()
      event.stopPropagation()
      settleLater(false)
    }
    window.addEventListener('keydown', onKeyDown, true)
    return () => window.removeEventListener('keydown', onKeyDown, true)
  }, [open])
  // #endregion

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
      onPointerDown: () => settle(false),
      onFocus() {
        if (usingPointer.current) return
        setFocused(true)
        settle(true)
      },
      onBlur() {
        setFocused(false)
        if (!hovered) settle(false)
      },
    },
  }
}
