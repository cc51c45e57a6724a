'use client'

import { useEffect, useRef, type RefObject } from 'react'
import { useLocation } from 'react-router'

// #region focus
/**
 * Call it in the root layout. After a navigation it focuses the last `[data-route-heading]` in the
 * element, which is that of the innermost route, or else the element itself.
 */
export function useFocusOnNavigation(ref: RefObject<HTMLElement | null>): void {
  const location = useLocation()
  const last = useRef(location)

  useEffect(() => {
    const before = last.current
    last.current = location
    // The first page is the browser's to announce.
    if (before === location || !ref.current) return
    // A change of search params is a filter, and the control that made it keeps the focus.
    if (before.pathname === location.pathname && document.activeElement !== document.body) return

    const headings = ref.current.querySelectorAll<HTMLElement>('[data-route-heading]')
    const target = headings[headings.length - 1] ?? ref.current
    target.setAttribute('tabindex', '-1')
    target.focus()
  }, [location, ref])
}
// #endregion
