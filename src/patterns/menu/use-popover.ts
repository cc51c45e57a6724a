import {
  autoUpdate,
  flip,
  offset,
  shift,
  size,
  useFloating,
  type Placement,
  type UseFloatingReturn,
} from '@floating-ui/react-dom'
import { useCallback, useLayoutEffect, useRef, type RefCallback } from 'react'
import { activeElementOf } from '../../lib/dom'
import { returnFocus, trailFrom, type FocusTrail } from '../../lib/focus-trail'
import type { MenuState } from './context'

const padding = 8
const middleware = [
  offset(4),
  flip({ padding }),
  shift({ padding }),
  size({
    padding,
    apply({ availableHeight, elements }) {
      elements.floating.style.setProperty('--available-height', `${availableHeight}px`)
    },
  }),
]

interface Popover extends Pick<UseFloatingReturn, 'floatingStyles' | 'isPositioned'> {
  /** The list's ref. */
  show: RefCallback<HTMLElement>
}

/** Shows the list beside its button, and gives the focus back when it closes. */
export function usePopover(
  { open, button, list, setList }: MenuState,
  placement: Placement,
): Popover {
  // #region top-layer
  // No ancestor can clip the top layer. The list keeps its place in the DOM, so it inherits the
  // theme and the direction, and stays usable inside a modal dialog.
  const show = useCallback(
    (element: HTMLElement | null) => {
      if (element?.isConnected) element.togglePopover(true)
      setList(element)
    },
    [setList],
  )

  const { floatingStyles, isPositioned } = useFloating({
    elements: { reference: button, floating: list },
    strategy: 'fixed',
    // Leaves `transform` free for an animation.
    transform: false,
    placement,
    middleware,
    whileElementsMounted: autoUpdate,
  })
  // #endregion

  // The menu can close with the focus in it, and its button may have gone or been disabled.
  const trail = useRef<FocusTrail>([])
  useLayoutEffect(() => {
    if (open && button) trail.current = trailFrom(button)
  }, [open, button])
  useLayoutEffect(() => {
    if (!open || !list) return
    return () => {
      if (list.contains(activeElementOf(list))) returnFocus(trail.current)
    }
  }, [open, list])

  return { show, floatingStyles, isPositioned }
}
