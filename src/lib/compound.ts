import { use, type Context, type KeyboardEvent } from 'react'
import { activeElementOf, isFocusLost, isFromField, isFromPortal, isShownIn } from './dom'

/** What a part's parent provides. Without that parent, throws an error that names both. */
export function useRequiredContext<T>(context: Context<T | null>, part: string, parent: string): T {
  const value = use(context)
  if (value === null) throw new Error(`<${part}> must be used inside <${parent}>.`)
  return value
}

/** The parts of one widget that can take the focus, in DOM order, without a nested widget's. */
export function findParts(root: Element, part: string, owner: string): HTMLElement[] {
  return [...root.querySelectorAll<HTMLElement>(part)].filter(
    (element) =>
      element.closest(owner) === root && !element.matches(':disabled') && isShownIn(root, element),
  )
}

/** The part that an arrow key, Home or End leads to. The arrows wrap round. */
export function partForKey(
  event: KeyboardEvent,
  parts: HTMLElement[],
  [previous, next]: readonly [string, string] = ['ArrowUp', 'ArrowDown'],
): HTMLElement | undefined {
  // Shortcuts such as Alt+Left belong to the browser.
  if (event.altKey || event.ctrlKey || event.metaKey) return undefined
  const index = parts.findIndex((part) => part === event.target)
  if (index < 0 && (isFromPortal(event) || isFromField(event))) return undefined
  if (event.key === next) return parts[(index + 1) % parts.length]
  if (event.key === previous) return parts.at(Math.max(index, 0) - 1)
  if (event.key === 'Home') return parts[0]
  if (event.key === 'End') return parts.at(-1)
  return undefined
}

/** For `asChild`: a link lacks a button's Space, and other elements lack its Enter too. */
export function clickOnKey(event: KeyboardEvent<HTMLElement>): void {
  const { key, target, currentTarget } = event
  if (target !== currentTarget || currentTarget.matches('button')) return
  if (key !== ' ' && (key !== 'Enter' || currentTarget.matches('a[href]'))) return
  event.preventDefault()
  if (!event.repeat) currentTarget.click()
}

/** The others, in the order in which they would take over: those after it, then those before. */
export function neighboursOf<T>(item: T, items: readonly T[]): T[] {
  const index = items.indexOf(item)
  return index < 0 ? [] : [...items.slice(index + 1), ...items.slice(0, index).reverse()]
}

/** For a ref's cleanup: if the part unmounts with the focus, the first remaining candidate gets it. */
export function moveFocusOnUnmount(part: Element, findCandidates: () => HTMLElement[]): void {
  if (!part.contains(activeElementOf(part))) return
  const candidates = findCandidates()
  // React also cleans up refs whose elements stay, so see what the commit really does.
  queueMicrotask(() => {
    if (part.isConnected || !isFocusLost(part)) return
    candidates.find((candidate) => candidate.isConnected)?.focus()
  })
}
