import { useEffect, useRef, useState, type FocusEvent, type PointerEvent } from 'react'
import { isFromPortal } from '../../lib/dom'
import { isComposing } from '../../lib/is-composing'
import { LONGEST_TIMER_MS } from '../../lib/longest-timer'
import { useAnchorLost } from '../../lib/use-anchor-lost'
import { useEffectEvent } from '../../lib/use-effect-event'
import { useFocusIntent } from './use-focus-intent'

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
  anchor: HTMLElement | null,
  open: boolean,
  setOpen: (open: boolean) => void,
  delayMs: number,
): { trigger: TriggerHandlers; bubble: HoverHandlers } {
  const [pending, setPending] = useState<'open' | 'close'>()
  const [focused, setFocused] = useState(false)
  const [hovered, setHovered] = useState(false)
  const awaitingMove = useRef(false)
  const isFocusMeant = useFocusIntent(anchor)

  function setOpenNow(next: boolean): void {
    setPending(undefined)
    awaitingMove.current = false
    if (!next) {
      // What unmounts or is disabled gets neither `pointerleave` nor `blur`.
      setHovered(false)
      setFocused(false)
    }
    setOpen(next)
  }
  const setOpenFromEffect = useEffectEvent(setOpenNow)
  useAnchorLost(anchor, hovered || focused, () => setOpenNow(false))

  useEffect(() => {
    if (!pending) return
    const opening = pending === 'open'
    const ms = opening ? Math.min(delayMs, LONGEST_TIMER_MS) : CLOSE_DELAY_MS
    const timer = setTimeout(() => setOpenFromEffect(opening), ms)
    return () => clearTimeout(timer)
  }, [pending, delayMs])

  // The pointer also enters a control that appears under it, or that a closing dialog uncovers.
  useEffect(() => {
    const onMove = (): void => {
      if (awaitingMove.current) setPending('open')
      awaitingMove.current = false
    }
    anchor?.addEventListener('pointermove', onMove)
    return () => anchor?.removeEventListener('pointermove', onMove)
  }, [anchor])

  // On the window, because focus may be anywhere while the pointer holds a tooltip open.
  useEffect(() => {
    if (!open) return
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape' || isComposing({ nativeEvent: event })) return
      // Stop Escape here, so that a dialog around the tooltip stays open.
      event.preventDefault()
      event.stopPropagation()
      setOpenFromEffect(false)
    }
    const controller = new AbortController()
    for (const view of [window, anchor?.ownerDocument.defaultView]) {
      view?.addEventListener('keydown', onKeyDown, { capture: true, signal: controller.signal })
    }
    return () => controller.abort()
  }, [open, anchor])

  const hover: HoverHandlers = {
    onPointerEnter(event) {
      if (event.pointerType === 'touch' || isFromPortal(event)) return
      setHovered(true)
      // No move follows a simulated event.
      setPending(open || event.isTrusted ? undefined : 'open')
      awaitingMove.current = !open && event.isTrusted
    },
    onPointerLeave() {
      setHovered(false)
      setPending(open && !focused ? 'close' : undefined)
      awaitingMove.current = false
    },
  }

  return {
    bubble: hover,
    trigger: {
      ...hover,
      onPointerDown: () => setOpenNow(false),
      onFocus(event) {
        if (isFromPortal(event) || !isFocusMeant()) return
        setFocused(true)
        setOpenNow(true)
      },
      onBlur({ relatedTarget }) {
        setFocused(false)
        // A press on the tooltip's text gives the focus to nothing, or to a dialog around it.
        const movedOn = relatedTarget !== null && !relatedTarget.contains(anchor)
        if (!hovered || movedOn) setOpenNow(false)
      },
    },
  }
}
