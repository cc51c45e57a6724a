import { useEffect } from 'react'
import { NAVIGATE_URL } from 'storybook/internal/core-events'
import { addons } from 'storybook/preview-api'

/** The id of the docs page that is open. */
export const currentPageId = (): string => new URLSearchParams(location.search).get('id') ?? ''

function visibleHash(): string {
  try {
    return parent.location.hash
  } catch {
    // The catalog is in a frame of another site.
    return location.hash
  }
}

/** Holds an element at the top while the demos above it render, until the reader takes over. */
function pin(element: HTMLElement): AbortController {
  const pinned = new AbortController()
  const { signal } = pinned
  const root = document.documentElement
  let last = { height: 0, top: 0 }

  function align(): void {
    element.scrollIntoView({ behavior: 'instant' })
    last = { height: root.scrollHeight, top: root.scrollTop }
  }
  function onScroll(): void {
    // A change of height scrolls too, and is not the reader's doing.
    if (root.scrollHeight === last.height && root.scrollTop !== last.top) pinned.abort()
  }

  align()
  const observer = new ResizeObserver(align)
  observer.observe(document.body)
  signal.addEventListener('abort', () => observer.disconnect())
  addEventListener('scroll', onScroll, { signal })
  for (const type of ['pointerdown', 'keydown', 'wheel'])
    addEventListener(type, () => pinned.abort(), { signal, passive: true })
  return pinned
}

// A change in the toolbar remounts the page, which must not take the focus again.
let lastVisit: string | undefined

/**
 * Takes the reader, and the focus, to what the URL's hash names. Storybook scrolls there once, and
 * the demos then push it out of view.
 */
export function useScrollToHash(): void {
  useEffect(() => {
    let pinned: AbortController | undefined

    function goTo(hash: string, takesFocus: boolean): void {
      const element = document.getElementById(hash)
      if (!element) return
      pinned?.abort()
      pinned = pin(element)
      if (!takesFocus) return
      if (element.tabIndex < 0) element.tabIndex = -1
      element.focus({ preventScroll: true })
      // Typing then replaces the last search.
      if (element instanceof HTMLInputElement) element.select()
    }

    // A link within the open page renders nothing.
    function onNavigate(url: string): void {
      const [path, hash] = url.split('#')
      if (hash && (!path || path.endsWith(`/${currentPageId()}`))) goTo(hash, true)
    }

    const visit = currentPageId() + visibleHash()
    goTo(visibleHash().slice(1), visit !== lastVisit)
    lastVisit = visit
    const channel = addons.getChannel()
    channel.on(NAVIGATE_URL, onNavigate)
    return () => {
      channel.off(NAVIGATE_URL, onNavigate)
      pinned?.abort()
      // After a story, which has no such hook, the same link is a new visit.
      if (currentPageId() + visibleHash() !== visit) lastVisit = undefined
    }
  }, [])
}
