const locks = new WeakMap<Document, { sheet: CSSStyleSheet; count: number }>()

function createSheet(view: Window & typeof globalThis): CSSStyleSheet {
  const { documentElement: root, body } = view.document
  const { overflow, scrollbarGutter } = view.getComputedStyle(root)
  // While the root has no `overflow`, the window takes the body's. Giving the root one would make
  // the body scroll by itself, from the top.
  const onBody = overflow === 'visible' && view.getComputedStyle(body).overflow !== 'visible'
  const sheet = new view.CSSStyleSheet()
  sheet.insertRule(`${onBody ? ':root > body' : ':root'} { overflow: hidden !important }`)
  // Keeps the room that the scrollbar took, so that the page does not shift.
  if (view.innerWidth > root.clientWidth && scrollbarGutter === 'auto') {
    sheet.insertRule(':root { scrollbar-gutter: stable }')
  }
  return sheet
}

/**
 * Stops the page from scrolling, until every caller has called the function that it got back.
 * The rules are in a sheet of their own, because one in a shadow root cannot reach the page.
 */
export function lockScroll(page: Document): () => void {
  // jsdom has no adopted sheets.
  if (!page.defaultView || !('adoptedStyleSheets' in page)) return () => undefined
  const lock = locks.get(page) ?? { sheet: createSheet(page.defaultView), count: 0 }
  locks.set(page, lock)
  if (lock.count++ === 0) page.adoptedStyleSheets = [...page.adoptedStyleSheets, lock.sheet]

  return () => {
    if (--lock.count > 0) return
    page.adoptedStyleSheets = page.adoptedStyleSheets.filter((sheet) => sheet !== lock.sheet)
    locks.delete(page)
  }
}
