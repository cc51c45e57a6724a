import type { GeolocationOptions } from 'react-pattern-catalog/patterns/use-permission'

interface Snapshot {
  permission: PermissionState
  /** Whether its prompt is open. */
  asking: boolean
}

/** Mocks of the Permissions and Geolocation APIs, with controls for what a user could do. */
export interface MockBrowser {
  apis: { [Name in 'permissions' | 'geolocation']: NonNullable<GeolocationOptions[Name]> }
  get: () => Snapshot
  subscribe: (listener: () => void) => () => void
  /** Answers the prompt, or changes the site's setting. */
  set: (permission: PermissionState) => void
  dismiss: () => void
  /** Makes the next position request fail with this code. */
  failNext: (code: 2 | 3) => void
  watches: () => number
}

const NEAR_BERGEN = { latitude: 60.397076, longitude: 5.324383 }
const UNMEASURED = { altitude: null, altitudeAccuracy: null, heading: null, speed: null }

const position: GeolocationPosition = {
  coords: { ...NEAR_BERGEN, ...UNMEASURED, accuracy: 20, toJSON: () => NEAR_BERGEN },
  timestamp: 0,
  toJSON: () => ({}),
}

const failure = (code: number): GeolocationPositionError => ({
  code,
  message: '',
  PERMISSION_DENIED: 1,
  POSITION_UNAVAILABLE: 2,
  TIMEOUT: 3,
})

export function createMockBrowser(permission: PermissionState): MockBrowser {
  const status = Object.assign(new EventTarget(), {
    name: 'geolocation',
    state: permission,
    onchange: null,
  })
  const waiting = new Map<number, [PositionCallback, PositionErrorCallback | null | undefined]>()
  const watches = new Set<number>()
  const listeners = new Set<() => void>()
  let snapshot: Snapshot = { permission, asking: false }
  let lastId = 0
  let nextFailure: number | undefined

  function publish(): void {
    snapshot = { permission: status.state, asking: status.state === 'prompt' && waiting.size > 0 }
    for (const listener of listeners) listener()
  }

  function answer(): void {
    for (const [id, [succeed, fail]] of waiting) {
      waiting.delete(id)
      const code = status.state === 'granted' ? nextFailure : 1
      nextFailure = undefined
      if (code) fail?.(failure(code))
      else succeed(position)
    }
    publish()
  }

  const watchPosition: Geolocation['watchPosition'] = (succeed, fail) => {
    waiting.set(++lastId, [succeed, fail])
    watches.add(lastId)
    queueMicrotask(status.state === 'prompt' ? publish : answer)
    return lastId
  }

  return {
    apis: {
      permissions: { query: () => Promise.resolve(status) },
      geolocation: {
        watchPosition,
        getCurrentPosition: watchPosition,
        clearWatch(id) {
          waiting.delete(id)
          watches.delete(id)
          queueMicrotask(publish)
        },
      },
    },
    get: () => snapshot,
    subscribe(listener) {
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
    set(next) {
      status.state = next
      status.dispatchEvent(new Event('change'))
      answer()
    },
    dismiss: answer,
    failNext: (code) => void (nextFailure = code),
    watches: () => watches.size,
  }
}
