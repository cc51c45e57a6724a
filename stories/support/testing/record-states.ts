/**
 * Notes what `read` gives after every change to the DOM inside `root`, without repeats. It sees a
 * state that lasts for a single frame, which a query after the event would miss.
 */
export function recordStates<T>(root: Node, read: () => T): { stop: () => T[] } {
  const seen = [read()]
  function note(): void {
    const value = read()
    if (value !== seen.at(-1)) seen.push(value)
  }
  const observer = new MutationObserver(note)
  observer.observe(root, { subtree: true, childList: true, characterData: true, attributes: true })
  return {
    stop() {
      observer.disconnect()
      note()
      return seen
    },
  }
}
