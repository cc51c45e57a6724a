import { useCallback, useRef, type ReactNode } from 'react'
import { VisuallyHidden } from '../../ui/visually-hidden'
import { AnnounceContext, type Announce } from './use-announce'

/** Tells screen readers what sighted users see happen to the list. */
export function Announcer({ children }: { children: ReactNode }): ReactNode {
  const region = useRef<HTMLSpanElement>(null)
  // A new text node each time, so that a repeated message is announced again.
  const announce = useCallback<Announce>((message) => region.current?.replaceChildren(message), [])
  return (
    <AnnounceContext value={announce}>
      {children}
      <VisuallyHidden ref={region} aria-live="polite" />
    </AnnounceContext>
  )
}
