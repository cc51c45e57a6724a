function onMouseDown(event: MouseEvent): void {
  if (event.isTrusted || !(event.target instanceof HTMLSelectElement)) return
  event.preventDefault()
  event.target.focus()
}

/**
 * WebKit opens a `<select>` even for a simulated press, and its popup later picks an option of its
 * own, in the middle of a play function. The press still gives the focus.
 */
export function keepSelectsClosed(): void {
  addEventListener('mousedown', onMouseDown)
}
