export interface Batch<Item> {
  add: (item: Item) => void
  /** Applies what has been added now, without waiting for the frame. */
  flush: () => void
}

/** Collects items, and applies them together once for each animation frame. */
export function batchByFrame<Item>(apply: (items: Item[]) => void): Batch<Item> {
  const items: Item[] = []
  let frame = 0
  let timer: ReturnType<typeof setTimeout> | undefined

  function flush(): void {
    cancelAnimationFrame(frame)
    clearTimeout(timer)
    if (items.length > 0) apply(items.splice(0))
  }
  function add(item: Item): void {
    if (items.push(item) > 1) return
    frame = requestAnimationFrame(flush)
    // A hidden tab has no animation frames.
    timer = setTimeout(flush, 1000)
  }
  return { add, flush }
}
