import {
  controllerOf,
  overlayTrails,
  returnFocus,
  trailFrom,
  type FocusTrail,
} from '../../lib/focus-trail'

/** Opens the dialog, and returns the function that closes it and gives focus back. */
export function showModal(dialog: HTMLDialogElement, lastFocus: FocusTrail): () => void {
  const trail = [
    ...trailFrom(document.activeElement),
    ...lastFocus,
    ...trailFrom(controllerOf(dialog)),
  ]
  overlayTrails.set(dialog, trail)

  const page = document.documentElement
  dialog.toggleAttribute('data-page-scrolls', page.scrollHeight > page.clientHeight)
  dialog.showModal()
  // The browser has picked the first thing that it could focus. `focusContent` chooses better.
  dialog.focus()

  return () => {
    dialog.close()
    // The browser refocuses the opener, but the same commit may remove it. Check after the commit.
    queueMicrotask(() => {
      if (document.activeElement === document.body) returnFocus(trail)
    })
  }
}
