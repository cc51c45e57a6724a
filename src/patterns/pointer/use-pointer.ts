'use client'

import { useReducer, type HTMLAttributes, type PointerEvent } from 'react'
import { composeHandlers } from '../../lib/compose-handlers'
import { isElement, isFromPortal } from '../../lib/dom'
import { AWAY, pointerReducer, type PointerSample, type PointerState } from './pointer-state'

type SurfaceProps = HTMLAttributes<Element>

export type Pointer = PointerState & {
  /** Spread the result on the element to watch. Pass your own handlers and style through it. */
  getSurfaceProps: (props?: SurfaceProps) => SurfaceProps
}

function sampleOf(event: PointerEvent): PointerSample {
  const { left, top, width, height } = event.currentTarget.getBoundingClientRect()
  const { pointerId: id, pointerType, clientX, clientY, pressure } = event
  const type = pointerType === 'pen' || pointerType === 'touch' ? pointerType : 'mouse'
  return { id, type, x: clientX - left, y: clientY - top, width, height, pressure }
}

function capture({ target, pointerId }: PointerEvent): void {
  try {
    // Capture on the target: capturing on the surface would swallow clicks on its buttons.
    if (isElement(target)) target.setPointerCapture(pointerId)
  } catch {
    // The pointer is no longer active, or was simulated. Tracking still works within the surface.
  }
}

/** Follows one mouse, pen or finger over an element. */
export function usePointer(): Pointer {
  const [state, dispatch] = useReducer(pointerReducer, AWAY)

  function press(event: PointerEvent): void {
    // Another button may open a menu, and then no release is ever reported.
    if (event.button !== 0 || isFromPortal(event)) return
    capture(event)
    dispatch({ kind: 'down', sample: sampleOf(event) })
  }

  function move(event: PointerEvent): void {
    const sample = sampleOf(event)
    // To React the pointer is still inside, so it reports no leave.
    if (isFromPortal(event)) {
      dispatch({ kind: 'leave', sample })
      return
    }
    // While a second button is held, the release of the first comes as a move.
    if ((event.buttons & 1) === 0) dispatch({ kind: 'up', sample })
    dispatch({ kind: 'move', sample })
  }

  // The caller cannot cancel these, or a press could last for ever.
  const end =
    (kind: 'up' | 'leave', callerHandler: SurfaceProps['onPointerUp']) => (event: PointerEvent) => {
      callerHandler?.(event)
      dispatch({ kind, sample: sampleOf(event) })
    }

  return {
    ...state,
    getSurfaceProps: (props = {}) => ({
      ...props,
      // Otherwise the browser takes a moving finger for a scroll, and cancels it.
      style: { touchAction: 'none', ...props.style },
      onPointerDown: composeHandlers(props.onPointerDown, press),
      onPointerMove: composeHandlers(props.onPointerMove, move),
      onPointerUp: end('up', props.onPointerUp),
      onPointerCancel: end('leave', props.onPointerCancel),
      onPointerLeave: end('leave', props.onPointerLeave),
    }),
  }
}
