import { useState, useSyncExternalStore } from 'react'

interface ModalStack {
  subscribe: (onChange: () => void) => () => void
  top: () => Element | undefined
}

// The browser does not say which modal dialog is on top, so note the order in which they open.
function createModalStack(): ModalStack {
  let stack: Element[] = []
  return {
    top: () => stack.at(-1),
    subscribe(onChange) {
      stack = [...document.querySelectorAll('dialog:modal')]
      const observer = new MutationObserver((records) => {
        for (const { type, target } of records) {
          if (type !== 'attributes' || !(target instanceof HTMLDialogElement)) continue
          stack = [...stack.filter((dialog) => dialog !== target), target]
        }
        stack = stack.filter((dialog) => dialog.matches(':modal'))
        onChange()
      })
      // `childList` is for a dialog that is removed without being closed.
      observer.observe(document, { subtree: true, childList: true, attributeFilter: ['open'] })
      return () => observer.disconnect()
    },
  }
}

/** The topmost modal `<dialog>`, whoever opened it. Everything outside it is inert. */
export function useTopModal(): Element | undefined {
  const [{ subscribe, top }] = useState(createModalStack)
  return useSyncExternalStore(subscribe, top, () => undefined)
}
