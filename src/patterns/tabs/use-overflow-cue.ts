import { useLayoutEffect, type RefObject } from 'react'

function markOverflow(list: HTMLElement): void {
  const overflow = list.scrollWidth - list.clientWidth
  // In right-to-left text, `scrollLeft` starts at zero on the right and goes negative.
  const left = list.scrollLeft + (getComputedStyle(list).direction === 'rtl' ? overflow : 0)
  // The widths are rounded, so one pixel may not be real.
  list.toggleAttribute('data-overflow-left', left > 1)
  list.toggleAttribute('data-overflow-right', overflow - left > 1)
}

/**
 * Marks each side of the list that has more tabs beyond it, for the CSS to shade. CSS alone
 * would need scroll timelines or scroll-state queries, which not every browser has.
 * `onLayout` is called after each render, and whenever the list or a tab changes size.
 */
export function useOverflowCue(
  listRef: RefObject<HTMLElement | null>,
  onLayout: (list: HTMLElement) => void,
): void {
  // After every render, because a change of direction resizes nothing.
  useLayoutEffect(() => {
    const list = listRef.current
    // jsdom has no observer.
    if (!list || typeof ResizeObserver === 'undefined') return
    const update = (): void => markOverflow(list)
    const measure = (): void => {
      onLayout(list)
      update()
    }
    const sizes = new ResizeObserver(measure)
    const observeSizes = (): void => {
      sizes.disconnect()
      for (const element of [list, ...list.children, ...list.querySelectorAll('[role="tab"]')])
        sizes.observe(element)
    }
    // A wrapper with state of its own can add or remove tabs without re-rendering the list.
    const children = new MutationObserver(observeSizes)

    measure()
    observeSizes()
    children.observe(list, { childList: true })
    list.addEventListener('scroll', update)
    return () => {
      sizes.disconnect()
      children.disconnect()
      list.removeEventListener('scroll', update)
    }
  })
}
