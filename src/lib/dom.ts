import type { SyntheticEvent } from 'react'

// The global `document` and `instanceof` are wrong for an element in an iframe or a shadow root.

/** The focused element, as seen from the document or shadow root that holds `node`. */
export function activeElementOf(node: Node): Element | null {
  const root: Node & Partial<DocumentOrShadowRoot> = node.getRootNode()
  return root.activeElement ?? null
}

/** Whether nothing in the node's document has the focus, as after the focused element is removed. */
export function isFocusLost({ ownerDocument }: Element): boolean {
  return ownerDocument.activeElement === ownerDocument.body
}

/** The element with this id in the document or shadow root that holds `node`. */
export function findById(node: Node, id: string): HTMLElement | null {
  const root: Node & Partial<Pick<Document, 'getElementById'>> = node.getRootNode()
  return root.getElementById?.(id) ?? null
}

export function isElement(target: EventTarget | null): target is HTMLElement | SVGElement {
  return target !== null && 'nodeType' in target && target.nodeType === Node.ELEMENT_NODE
}

/** React bubbles events out of a portal, though it lies elsewhere on the page. */
export function isFromPortal({ currentTarget, target }: SyntheticEvent): boolean {
  return isElement(target) && !currentTarget.contains(target)
}

/** Whether the event comes from a field that needs the keys and the focus for itself. */
export function isFromField({ target }: SyntheticEvent): boolean {
  return isElement(target) && target.matches('input, select, textarea, :read-write')
}

/** Whether the element is on show. jsdom cannot say, so there it is. */
export function isVisible(element: Partial<Element>): boolean {
  return element.checkVisibility?.({ visibilityProperty: true }) ?? true
}

/** Whether `part` shows when `root` does. Unlike `isVisible`, it works while `root` is hidden. */
export function isShownIn(root: Element, part: Element): boolean {
  const isHidden = (element: Element): boolean => getComputedStyle(element).visibility === 'hidden'
  for (let node: Element | null = part; node && node !== root; node = node.parentElement) {
    if (node.matches('[hidden], [inert], details:not([open]) > :not(summary)')) return false
    if (getComputedStyle(node).display === 'none') return false
  }
  return !isHidden(part) || isHidden(root)
}
