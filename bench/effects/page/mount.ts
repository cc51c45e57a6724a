import type { ReactNode } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'

const root = createRoot(document.body.appendChild(document.createElement('div')))

export const nextFrame = (): Promise<number> => new Promise(requestAnimationFrame)

/** Unmounts the previous element, then mounts this one. */
export function mount(element: ReactNode): void {
  flushSync(() => root.render(null))
  flushSync(() => root.render(element))
}
