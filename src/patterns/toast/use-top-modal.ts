import { useMemo, useSyncExternalStore } from 'react'
import { isElement } from '../../lib/dom'

interface ModalStack {
  subscribe: (onChange: () => void) => () => void
  top: () => Element | undefined
}

// The browser does not say which modal dialog is on top, so note the order in which they open.
function createModalStack(root: (Node & Partial<ParentNode>) | undefined): ModalStack {
  let stack: Element[] = []
  return {
    top: () => stack.at(-1),
    subscribe(onChange) {
      stack = [...(root?.querySelectorAll?.('dialog:modal') ?? [])]
      const observer = new MutationObserver((records) => {
        for (const { type, target } of records) {
          if (type !== 'attributes' || !isElement(target)) continue
          stack = [...stack.filter((dialog) => dialog !== target), target]
        }
        stack = stack.filter((dialog) => dialog.matches('dialog:modal'))
        onChange()
      })
      // `childList` is for a dialog that is removed without being closed.
      if (root)
        observer.observe(root, { subtree: true, childList: true, attributeFilter: ['open'] })
      return () => observer.disconnect()
    },
  }
}

/** The topmost modal `<dialog>` in a document or shadow root. Everything outside it is inert. */
export function useTopModal(root: Node | undefined): Element | undefined {
  const { subscribe, top } = useMemo(() => createModalStack(root), [root])
  return useSyncExternalStore(subscribe, top, () => undefined)
}
