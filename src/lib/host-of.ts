/** The element whose shadow root holds `node`, if it is in one. */
export function hostOf(node: Node): Element | undefined {
  const root: Node & Partial<Pick<ShadowRoot, 'host'>> = node.getRootNode()
  // A detached link is its own root, and its `host` is part of its address.
  return root.nodeType === Node.DOCUMENT_FRAGMENT_NODE ? root.host : undefined
}
