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
import { useEffect, useLayoutEffect } from 'react'
import { useEffectEvent } from '../../lib/use-effect-event'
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

/** Shows the list beside its button, and dismisses it on a click or focus outside it. */
export function usePopover(
  { button, list, dismiss }: MenuState,
  placement: Placement,
): Pick<UseFloatingReturn, 'floatingStyles' | 'isPositioned'> {
  // #region top-layer
  // No ancestor can clip the top layer. The list keeps its place in the DOM, so it inherits the
  // theme and the direction, and stays usable inside a modal dialog.
  useLayoutEffect(() => {
    list?.togglePopover(true)
  }, [list])

  const floating = useFloating({
    elements: { reference: button, floating: list },
    strategy: 'fixed',
    placement,
    middleware,
    whileElementsMounted: autoUpdate,
  })
  // #endregion

  // A parent can close the menu while the focus is in it.
  useLayoutEffect(
    () => () => {
      if (list?.contains(document.activeElement)) button?.focus({ preventScroll: true })
    },
    [button, list],
  )

  const dismissIfOutside = useEffectEvent((event: Event) => {
    if (!event.composedPath().some((node) => node === list || node === button)) dismiss()
  })
  useEffect(() => {
    const controller = new AbortController()
    const options = { capture: true, signal: controller.signal }
    document.addEventListener('pointerdown', (event) => dismissIfOutside(event), options)
    document.addEventListener('focusin', (event) => dismissIfOutside(event), options)
    return () => controller.abort()
  }, [])

  return floating
}
