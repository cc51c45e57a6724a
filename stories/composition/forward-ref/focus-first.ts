/** Focuses whichever of the elements comes first in the page. */
export function focusFirst(elements: (HTMLElement | null)[]): void {
  const [first] = elements
    .filter((element) => element !== null)
    .sort((a, b) => (a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1))
  first?.focus()
}
