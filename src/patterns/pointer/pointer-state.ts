export interface PointerSample {
  /** The browser's `pointerId`. */
  id: number
  type: 'mouse' | 'pen' | 'touch'
  /** CSS pixels from the surface's left edge, in either text direction. A drag can go past it. */
  x: number
  /** CSS pixels from its top edge. */
  y: number
  /** The surface's size, for turning `x` and `y` into fractions. */
  width: number
  height: number
  /** From 0 to 1. Hardware that cannot tell gives 0.5 while pressed. */
  pressure: number
}

export type PointerState = { status: 'away' } | ({ status: 'hovering' | 'pressed' } & PointerSample)

export interface PointerAction {
  kind: 'down' | 'move' | 'up' | 'leave'
  sample: PointerSample
}

export const AWAY: PointerState = { status: 'away' }

function isInside({ x, y, width, height }: PointerSample): boolean {
  return x >= 0 && x <= width && y >= 0 && y <= height
}

export function pointerReducer(state: PointerState, { kind, sample }: PointerAction): PointerState {
  const tracked = state.status !== 'away' && state.id === sample.id
  // While one pointer is pressed, all others are ignored.
  if (state.status === 'pressed' && !tracked) return state
  const canHover = sample.type !== 'touch'

  switch (kind) {
    case 'down':
      return { status: 'pressed', ...sample }
    case 'move':
      if (state.status === 'pressed') return { status: 'pressed', ...sample }
      return canHover ? { status: 'hovering', ...sample } : state
    case 'up':
      if (!tracked) return state
      return canHover && isInside(sample) ? { status: 'hovering', ...sample } : AWAY
    case 'leave':
      return tracked ? AWAY : state
  }
}
