'use client'

import { useCallback, useState, type ReactNode } from 'react'
import { createPortal } from 'react-dom'
import { useInherited } from './use-inherited'

export interface PortalProps {
  /** Where the children go: by default the nearest `<dialog>`, or the body. A change remounts them. */
  container?: Element | null
  /** What to render there. */
  children: ReactNode
}

/** Renders its children elsewhere in the document, with the theme and direction of this place. */
export function Portal(props: PortalProps): ReactNode {
  const [place, setPlace] = useState<Element>()
  // Suspense detaches refs while it hides a tree. Keeping the element keeps the children's state.
  const markPlace = useCallback((marker: Element | null) => {
    if (marker) setPlace(marker)
  }, [])

  // A <template> shows nothing, and is valid anywhere: in a paragraph, a list or a table row.
  return (
    <>
      <template ref={markPlace} />
      {place && <Outlet place={place} {...props} />}
    </>
  )
}

function Outlet({ place, container, children }: PortalProps & { place: Element }): ReactNode {
  const inherited = useInherited(place)
  return createPortal(
    <div {...inherited} style={{ display: 'contents' }}>
      {children}
    </div>,
    // While a modal dialog is open, the rest of the body is inert.
    container ?? place.closest('dialog') ?? place.ownerDocument.body,
  )
}
