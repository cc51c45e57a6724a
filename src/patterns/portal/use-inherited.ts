import { useCallback, useSyncExternalStore } from 'react'
import { isElement } from '../../lib/dom'
import { hostOf } from '../../lib/host-of'

/** The nearest value of an attribute, looking beyond any shadow root. */
function nearest(node: Node | undefined, name: string): string | undefined {
  if (!node) return undefined
  const owner = isElement(node) ? node.closest(`[${name}]`) : null
  return owner?.getAttribute(name) ?? nearest(hostOf(node), name)
}

// A page may set it in CSS, and a copy of dir="auto" would follow the portal's own text.
function directionOf(node: Node): string | undefined {
  const element = isElement(node) ? node : hostOf(node)
  // An element that is detached, or in a hidden iframe, may have no computed style.
  return element && (getComputedStyle(element).direction || nearest(element, 'dir'))
}

/** The theme, direction and language that apply in `parent`, as attributes, kept up to date. */
export function useInherited(
  parent: Node,
): Record<'data-rpc-theme' | 'dir' | 'lang', string | undefined> {
  const subscribe = useCallback(
    (onChange: () => void) => {
      const observer = new MutationObserver(onChange)
      const options = { subtree: true, attributeFilter: ['data-rpc-theme', 'dir', 'lang'] }
      observer.observe(parent.ownerDocument ?? parent, options)
      observer.observe(parent.getRootNode(), options)
      return () => observer.disconnect()
    },
    [parent],
  )
  return {
    'data-rpc-theme': useSyncExternalStore(subscribe, () => nearest(parent, 'data-rpc-theme')),
    dir: useSyncExternalStore(subscribe, () => directionOf(parent)),
    lang: useSyncExternalStore(subscribe, () => nearest(parent, 'lang')),
  }
}
