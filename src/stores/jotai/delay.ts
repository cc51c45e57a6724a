/** Resolves after `ms`. If the signal aborts first, it clears its timer and rejects. */
export function delay(ms: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, ms)
    signal.addEventListener('abort', () => {
      clearTimeout(timer)
      reject(new DOMException('The wait was aborted.', 'AbortError'))
    })
  })
}
