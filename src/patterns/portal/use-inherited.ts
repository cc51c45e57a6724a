import { useSyncExternalStore } from 'react'

function subscribe(onChange: () => void): () => void {
  const observer = new MutationObserver(onChange)
  observer.observe(document, { subtree: true, attributeFilter: ['data-rpc-theme', 'dir', 'lang'] })
  return () => observer.disconnect()
}

const nearest = (marker: Element, name: string): string | undefined =>
  marker.closest(`[${name}]`)?.getAttribute(name) ?? undefined

/** The theme, direction and language that apply at `marker`, as attributes, kept up to date. */
export function useInherited(
  marker: Element,
): Record<'data-rpc-theme' | 'dir' | 'lang', string | undefined> {
  return {
    'data-rpc-theme': useSyncExternalStore(subscribe, () => nearest(marker, 'data-rpc-theme')),
    // A copy of dir="auto" would be resolved again, from the portal's own text.
    dir: useSyncExternalStore(subscribe, () => (marker.matches(':dir(rtl)') ? 'rtl' : 'ltr')),
    lang: useSyncExternalStore(subscribe, () => nearest(marker, 'lang')),
  }
}
