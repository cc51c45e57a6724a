import { isFocusLost } from '../../lib/dom'
import {
  controllerOf,
  deepActiveElement,
  overlayTrails,
  returnFocus,
  trailFrom,
  type FocusTrail,
} from '../../lib/focus-trail'
import { lockScroll } from './lock-scroll'

/** Opens the dialog, and returns the function that closes it and gives focus back. */
export function showModal(dialog: HTMLDialogElement, lastFocus: FocusTrail): () => void {
  const page = dialog.ownerDocument
  const opener = deepActiveElement(page)
  const trail = [...trailFrom(opener), ...lastFocus, ...trailFrom(controllerOf(dialog))]
  overlayTrails.set(dialog, trail)

  const unlockScroll = lockScroll(page)
  dialog.showModal()
  // The browser has picked the first thing that it could focus. `focusContent` chooses better.
  dialog.focus()

  return () => {
    dialog.close()
    unlockScroll()
    // The browser refocuses the opener, but the same commit may remove it. Check after the commit.
    queueMicrotask(() => {
      // Nor does it look for an opener inside an iframe.
      const onIframe = deepActiveElement(page) === opener?.ownerDocument.body
      if (!dialog.open && (isFocusLost(dialog) || onIframe)) returnFocus(trail)
    })
  }
}
