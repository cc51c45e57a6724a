/** Elements that the focus can return to, best first. Any of them may have unmounted by then. */
export type FocusTrail = readonly HTMLElement[]

const FOCUSABLE =
  'a[href], button, input, select, textarea, summary, iframe, [controls], [contenteditable], [tabindex]'

function isSkippedRadio(element: HTMLElement, others: HTMLElement[]): boolean {
  if (!(element instanceof HTMLInputElement) || element.type !== 'radio') return false
  const checked = `[name="${CSS.escape(element.name)}"]:checked`
  return !element.checked && others.some((other) => other.matches(checked))
}

/** What Tab stops at inside `root`, in document order. */
export function tabStops(root: HTMLElement): HTMLElement[] {
  const all = [...root.querySelectorAll<HTMLElement>(FOCUSABLE)]
  return all.filter(
    (element) =>
      !element.matches('[tabindex^="-"], :disabled, [inert], [inert] *, [data-focus-guard]') &&
      element.checkVisibility({ visibilityProperty: true }) &&
      !isSkippedRadio(element, all),
  )
}

/** The button that says it opens `popup`, or that a menu takes its name from. */
export function controllerOf(popup: HTMLElement): HTMLElement | null {
  const controller =
    document.querySelector<HTMLElement>(
      `[aria-haspopup][aria-controls~="${CSS.escape(popup.id)}"]`,
    ) ??
    (popup.role === 'menu'
      ? document.getElementById(popup.getAttribute('aria-labelledby') ?? '')
      : null)
  return popup.contains(controller) ? null : controller
}

/** Where each open overlay came from. A trail that reaches one carries on from there. */
export const overlayTrails = new WeakMap<HTMLElement, FocusTrail>()

/** An element and its ancestors. A menu leads to its button, and an overlay to what opened it. */
export function trailFrom(start: EventTarget | null): FocusTrail {
  if (!(start instanceof HTMLElement) || start === document.body) return []
  const rest = overlayTrails.get(start) ?? trailFrom(controllerOf(start) ?? start.parentElement)
  return [start, ...rest]
}

function tryFocus(element: HTMLElement): boolean {
  element.focus({ preventScroll: true })
  return document.activeElement === element
}

/** Focuses the first place on the trail that can take focus, or has something inside that can. */
export function returnFocus(trail: FocusTrail): void {
  for (const place of [...trail, document.body]) {
    if (place !== document.body && tryFocus(place)) return
    if (tabStops(place).some(tryFocus)) return
  }
}
