'use client'

import { useEffect, useRef, type RefObject } from 'react'
import { useLocation } from 'react-router'
import { findById, isFocusLost, isVisible } from '../../lib/dom'

function findHashTarget(root: Element, hash: string): HTMLElement | null {
  try {
    return findById(root, decodeURIComponent(hash.slice(1)))
  } catch {
    // A stray "%" cannot be decoded.
    return null
  }
}

/**
 * Call it in the root layout. After a navigation it focuses what the hash names, or the last
 * `[data-route-heading]` in the element, which is the innermost route's, or else the element itself.
 */
export function useFocusOnNavigation(ref: RefObject<HTMLElement | null>): void {
  const location = useLocation()
  const last = useRef(location)

  useEffect(() => {
    const before = last.current
    last.current = location
    // The browser announces the first page itself.
    if (before === location || !ref.current) return
    // A change of search params is a filter, and the control that made it keeps the focus.
    const samePage = before.pathname === location.pathname && before.hash === location.hash
    if (samePage && !isFocusLost(ref.current)) return

    const headings = [...ref.current.querySelectorAll<HTMLElement>('[data-route-heading]')]
    const target =
      [findHashTarget(ref.current, location.hash), ...headings.reverse()].find(
        (element) => element && isVisible(element),
      ) ?? ref.current
    if (target.tabIndex < 0) target.setAttribute('tabindex', '-1')
    // Scrolling is for `<ScrollRestoration>`, which knows where Back should return to.
    target.focus({ preventScroll: true })
  }, [location, ref])
}
