import { StrictMode, type ReactNode } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { onTestFinished } from 'vitest'

export const ROOTS = ['the document', 'a shadow root', 'an iframe'] as const

function createParent(root: (typeof ROOTS)[number], host: HTMLElement): ParentNode {
  if (root === 'the document') return host
  const parent =
    root === 'a shadow root'
      ? host.attachShadow({ mode: 'open' })
      : host.appendChild(document.createElement('iframe')).contentDocument?.body
  if (!parent) throw new Error('The iframe has no document.')
  for (const style of document.querySelectorAll('style')) parent.append(style.cloneNode(true))
  return parent
}

/** Renders until the test ends, for real input. Returns the container, in the root's own document. */
export function renderIn(root: (typeof ROOTS)[number], element: ReactNode): HTMLElement {
  const host = document.body.appendChild(document.createElement('div'))
  const container = createParent(root, host).appendChild(document.createElement('div'))
  const reactRoot = createRoot(container)
  flushSync(() => reactRoot.render(<StrictMode>{element}</StrictMode>))
  onTestFinished(() => {
    reactRoot.unmount()
    host.remove()
  })
  return container
}
