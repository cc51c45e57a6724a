/** The drawn boxes, from left to right. They are hidden from screen readers, so have no role. */
export function boxesOf(input: HTMLElement): Element[] {
  const boxes = Array.from(input.nextElementSibling?.children ?? [])
  return boxes.sort((a, b) => a.getBoundingClientRect().left - b.getBoundingClientRect().left)
}

/** The digits as a sighted user reads them. */
export function shownDigits(input: HTMLElement): string {
  return boxesOf(input)
    .map((box) => box.textContent)
    .join('')
}
