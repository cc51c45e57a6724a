import { isShownIn } from '../../lib/dom'

/** A snapshot of one tab, read from the DOM. */
export interface TabInfo {
  element: HTMLElement
  value: string
  disabled: boolean
  /** False if CSS hides it, as in an overflow menu. It can stay selected, but takes no focus. */
  shown: boolean
}

export function readTabs(list: Element): TabInfo[] {
  return [...list.querySelectorAll<HTMLElement>('[role="tab"]:not([hidden])')]
    .filter((element) => element.closest('[role="tablist"]') === list)
    .map((element) => ({
      element,
      value: element.dataset.value ?? '',
      disabled: element.getAttribute('aria-disabled') === 'true',
      shown: isShownIn(list, element),
    }))
}

/** The tabs that the keyboard can reach. */
export function reachableTabs(list: Element): TabInfo[] {
  return readTabs(list).filter((tab) => tab.shown && !tab.disabled)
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
