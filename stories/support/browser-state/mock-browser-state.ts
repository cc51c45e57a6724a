export interface BrowserState {
  offline: boolean
  hidden: boolean
}

// One for the whole page, as the browser's own state is.
let current: BrowserState = { offline: false, hidden: false }
const listeners = new Set<() => void>()

/** Overrides a getter of the prototype, or restores it. */
function override(target: object, name: string, value: unknown, on: boolean): void {
  if (on) Object.defineProperty(target, name, { value, configurable: true })
  else Reflect.deleteProperty(target, name)
}

/** Makes the browser say that it is offline or hidden, with the events that go with that. */
export const mockBrowserState = {
  get: (): BrowserState => current,
  subscribe: (listener: () => void): (() => void) => {
    listeners.add(listener)
    return () => listeners.delete(listener)
  },
  set: (change: Partial<BrowserState>): void => {
    const before = current
    const { offline, hidden } = { ...before, ...change }
    if (offline === before.offline && hidden === before.hidden) return
    current = { offline, hidden }
    override(navigator, 'onLine', false, offline)
    override(document, 'visibilityState', 'hidden', hidden)
    for (const listener of listeners) listener()
    if (offline !== before.offline) window.dispatchEvent(new Event(offline ? 'offline' : 'online'))
    if (hidden !== before.hidden) document.dispatchEvent(new Event('visibilitychange'))
  },
}
