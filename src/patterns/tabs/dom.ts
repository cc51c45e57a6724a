import { findParts } from '../../lib/compound'

/** A snapshot of one tab, read from the DOM. */
export interface TabInfo {
  element: HTMLElement
  value: string
  disabled: boolean
}

export function readTabs(list: Element): TabInfo[] {
  return findParts(list, '[role="tab"]', '[role="tablist"]').map((element) => ({
    element,
    value: element.dataset.value ?? '',
    disabled: element.getAttribute('aria-disabled') === 'true',
  }))
}

/** The tab or panel that contains `node`. The outermost comes first, so nested tabs do not count. */
export function findPartContaining(root: Element, node: Node): HTMLElement | undefined {
  const parts = root.querySelectorAll<HTMLElement>('[role="tab"], [role="tabpanel"]')
  return [...parts].find((part) => part.contains(node))
}

/** A value may be any text, but ARIA would read a space in an id as the start of another. */
export function partId(id: string, part: 'tab' | 'panel', value: string): string {
  return `${id}-${part}-${value.replace(/[^a-z\d]/gi, (unit) => `_${unit.charCodeAt(0)}_`)}`
}
