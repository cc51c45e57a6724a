import type { DOMAttributes, SyntheticEvent } from 'react'

// `stopPropagation()` would stop the native event too, and a slider or a drag in the overlay
// listens for that on the document.
function stopInReact(event: SyntheticEvent): void {
  event.isPropagationStopped = () => true
}

/**
 * Spread on a portalled overlay. React would bubble its events to whichever row or form rendered
 * it. The enter and leave events do not bubble, and cannot be stopped.
 */
export const PORTAL_BOUNDARY: DOMAttributes<Element> = Object.fromEntries(
  [
    ...['Click', 'AuxClick', 'DoubleClick', 'ContextMenu', 'Wheel', 'Focus', 'Blur'],
    ...['PointerDown', 'PointerMove', 'PointerUp', 'PointerCancel', 'PointerOver', 'PointerOut'],
    ...['MouseDown', 'MouseMove', 'MouseUp', 'MouseOver', 'MouseOut'],
    ...['TouchStart', 'TouchMove', 'TouchEnd', 'TouchCancel'],
    ...['DragStart', 'Drag', 'DragEnter', 'DragOver', 'DragLeave', 'Drop', 'DragEnd'],
    ...['KeyDown', 'KeyUp', 'BeforeInput', 'Select', 'Copy', 'Cut', 'Paste'],
    ...['Toggle', 'AnimationStart', 'AnimationEnd', 'TransitionEnd'],
  ].map((name) => [`on${name}`, stopInReact]),
)
