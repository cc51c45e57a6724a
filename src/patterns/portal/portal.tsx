'use client'

import { useCallback, useState, type ReactNode } from 'react'
import { createPortal } from 'react-dom'
import { isElement } from '../../lib/dom'
import { useInherited } from './use-inherited'

export interface PortalProps {
  /** Where the children go: by default the nearest `<dialog>` or shadow root, or the body. A change remounts them. */
  container?: Element | DocumentFragment | null
  /** What to render there. */
  children: ReactNode
}

/** Renders its children elsewhere in the document, with the theme and direction of its parent. */
export function Portal(props: PortalProps): ReactNode {
  const [parent, setParent] = useState<Node | null>(null)
  const findParent = useCallback((marker: Element | null) => {
    if (marker) setParent(marker.parentNode)
  }, [])

  // A <template> is valid anywhere: in a paragraph, a list or a table row. It is gone before the
  // first paint, or it would change what the page's `:last-child` rules match.
  return parent ? <PortalContent parent={parent} {...props} /> : <template ref={findParent} />
}

function PortalContent({ parent, container, children }: PortalProps & { parent: Node }): ReactNode {
  const inherited = useInherited(parent)
  return createPortal(
    <div {...inherited} style={{ display: 'contents' }}>
      {children}
    </div>,
    container ?? defaultContainer(parent),
  )
}

const isShadowRoot = (node: Node): node is ShadowRoot =>
  node.nodeType === Node.DOCUMENT_FRAGMENT_NODE && 'host' in node

// Outside a modal dialog the children would be inert, and outside a shadow root unstyled.
function defaultContainer(parent: Node): Element | ShadowRoot {
  const dialog = isElement(parent) ? parent.closest('dialog') : null
  const root = parent.getRootNode()
  return dialog ?? (isShadowRoot(root) ? root : (parent.ownerDocument ?? document).body)
}
