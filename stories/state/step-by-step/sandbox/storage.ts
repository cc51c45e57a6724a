import type { Log } from '../trace/trace'

/** A `localStorage` in memory, for the tabs of one column. The visitor's own is left alone. */
export interface SharedStorage {
  /** Changing these directly tells no tab. */
  items: Map<string, string>
  isFull: () => boolean
  setFull: (full: boolean) => void
  /** While it is blocked, reading throws. */
  setBlocked: (blocked: boolean) => void
  /** A tab's `localStorage`. Its `window` gets a `storage` event when another tab writes. */
  open: (window: EventTarget, log: Log) => { localStorage: Partial<Storage>; close: () => void }
}

export function createSharedStorage(): SharedStorage {
  const items = new Map<string, string>()
  const windows = new Set<EventTarget>()
  let full = false
  let blocked = false

  function getItem(key: string): string | null {
    if (blocked) throw new DOMException('Access is denied.', 'SecurityError')
    return items.get(key) ?? null
  }

  return {
    items,
    isFull: () => full,
    setFull: (value) => void (full = value),
    setBlocked: (value) => void (blocked = value),
    open(window, log) {
      windows.add(window)
      window.addEventListener('storage', () => log('effect', 'storage event'))
      function setItem(key: string, newValue: string): void {
        log('effect', `setItem('${key}')${full ? ' throws' : ''}`)
        if (full) throw new DOMException('The quota has been exceeded.', 'QuotaExceededError')
        if (items.get(key) === newValue) return
        items.set(key, newValue)
        for (const other of windows) {
          if (other === window) continue
          setTimeout(() => other.dispatchEvent(new StorageEvent('storage', { key, newValue })))
        }
      }
      return {
        localStorage: { getItem, setItem },
        close: () => windows.delete(window),
      }
    },
  }
}
