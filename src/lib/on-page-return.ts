/**
 * Calls `listener` when the user comes back to the page: from another tab or window, or from the
 * back/forward cache. One return may call it more than once.
 */
export function onPageReturn(listener: () => void, signal: AbortSignal): void {
  const ifVisible = (): void => {
    if (document.visibilityState === 'visible') listener()
  }
  document.addEventListener('visibilitychange', ifVisible, { signal })
  window.addEventListener('focus', () => listener(), { signal })
  window.addEventListener('pageshow', ({ persisted }) => persisted && listener(), { signal })
}
