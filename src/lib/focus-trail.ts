import { activeElementOf, findById, isElement, isVisible } from './dom'
import { hostOf } from './host-of'

type Focusable = HTMLElement | SVGElement

/** Elements that the focus can return to, best first. Any of them may have unmounted by then. */
export type FocusTrail = readonly Focusable[]

const FOCUSABLE =
  'a[href], button, input, select, textarea, summary, iframe, [controls], [contenteditable]:not([contenteditable="false"]), [tabindex]'

const isSlot = (element: Element): element is HTMLSlotElement => element.localName === 'slot'
const isIframe = (element: Element): element is HTMLIFrameElement => element.localName === 'iframe'

/** The element that has the focus, even inside a shadow root or an iframe of the same origin. */
export function deepActiveElement({ activeElement }: DocumentOrShadowRoot): Element | null {
  if (!activeElement) return null
  const inner = isIframe(activeElement) ? activeElement.contentDocument : activeElement.shadowRoot
  return (inner && deepActiveElement(inner)) ?? activeElement
}

/** What is inside `parent` as it is rendered, through shadow roots, without the inert parts. */
function descendantsOf(parent: Element): Focusable[] {
  const slotted = isSlot(parent) ? parent.assignedElements() : []
  return [...(slotted.length > 0 ? slotted : (parent.shadowRoot ?? parent).children)]
    .filter(isElement)
    .flatMap((child) => (child.hasAttribute('inert') ? [] : [child, ...descendantsOf(child)]))
}

function isSkippedRadio(element: Element, others: Element[]): boolean {
  if (!element.matches('input[type="radio"]:not(:checked)')) return false
  const checked = `[name=${JSON.stringify(element.getAttribute('name') ?? '')}]:checked`
  return others.some((other) => other.matches(checked))
}

/** What Tab stops at inside `root`, in document order. */
export function tabStops(root: Element): Focusable[] {
  const all = descendantsOf(root).filter((element) => element.matches(FOCUSABLE))
  return all.filter(
    (element) =>
      !element.matches('[tabindex^="-"], :disabled, [data-focus-guard]') &&
      isVisible(element) &&
      !isSkippedRadio(element, all),
  )
}

/** The button that says it opens `popup`, or that a menu takes its name from. */
export function controllerOf(popup: Element): Element | null {
  if (!popup.id && popup.role !== 'menu') return null
  const root: Node & Partial<ParentNode> = popup.getRootNode()
  const controller =
    root.querySelector?.(`[aria-haspopup][aria-controls~=${JSON.stringify(popup.id)}]`) ??
    (popup.role === 'menu' ? findById(popup, popup.getAttribute('aria-labelledby') ?? '') : null)
  return popup.contains(controller) ? null : controller
}

/** Where each open overlay came from. A trail that reaches one carries on from there. */
export const overlayTrails = new WeakMap<Element, FocusTrail>()

/** An element and its ancestors. A menu leads to its button, and an overlay to what opened it. */
export function trailFrom(start: EventTarget | null): FocusTrail {
  if (!isElement(start) || start === start.ownerDocument.body) return []
  const next = controllerOf(start) ?? start.parentElement ?? hostOf(start) ?? null
  return [start, ...(overlayTrails.get(start) ?? trailFrom(next))]
}

function tryFocus(element: Focusable): boolean {
  element.focus({ preventScroll: true })
  return activeElementOf(element) === element
}

/** Focuses the first place on the trail that can take focus, or has something inside that can. */
export function returnFocus(trail: FocusTrail): void {
  if (trail.some((place) => tryFocus(place) || tabStops(place).some(tryFocus))) return
  // An empty trail means that nothing had the focus, so nothing should get it.
  const page = trail.at(-1)?.ownerDocument.body
  if (page) tabStops(page).some(tryFocus)
}
