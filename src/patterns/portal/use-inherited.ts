import { useSyncExternalStore } from 'react'

function subscribe(onChange: () => void): () => void {
  const observer = new MutationObserver(onChange)
  observer.observe(document, { subtree: true, attributeFilter: ['data-rpc-theme', 'dir', 'lang'] })
  return () => observer.disconnect()
}

const nearest = (place: Element, name: string): string | undefined =>
  place.closest(`[${name}]`)?.getAttribute(name) ?? undefined

/** The theme, direction and language that hold at `place`, as attributes, kept up to date. */
export function useInherited(
  place: Element,
): Record<'data-rpc-theme' | 'dir' | 'lang', string | undefined> {
  return {
    'data-rpc-theme': useSyncExternalStore(subscribe, () => nearest(place, 'data-rpc-theme')),
    // A copy of dir="auto" would be worked out afresh, from the portal's own text.
    dir: useSyncExternalStore(subscribe, () => (place.matches(':dir(rtl)') ? 'rtl' : 'ltr')),
    lang: useSyncExternalStore(subscribe, () => nearest(place, 'lang')),
  }
}
