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

/** Renders its children elsewhere in the document, with the theme and direction of its parent. */
export function Portal(props: PortalProps): ReactNode {
  const [marker, setMarker] = useState<Element>()
  // Suspense detaches refs while it hides a tree. Keeping the element keeps the children's state.
  const markerRef = useCallback((element: Element | null) => {
    if (element) setMarker(element)
  }, [])

  // A <template> shows nothing, and is valid anywhere: in a paragraph, a list or a table row.
  return (
    <>
      <template ref={markerRef} />
      {marker && <PortalContent marker={marker} {...props} />}
    </>
  )
}

function PortalContent({
  marker,
  container,
  children,
}: PortalProps & { marker: Element }): ReactNode {
  const inherited = useInherited(marker)
  return createPortal(
    <div {...inherited} style={{ display: 'contents' }}>
      {children}
    </div>,
    // While a modal dialog is open, the rest of the body is inert.
    container ?? marker.closest('dialog') ?? marker.ownerDocument.body,
  )
}
