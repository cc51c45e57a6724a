'use client'

import { useCallback, useEffect, useState } from 'react'
import { useEffectEvent } from '../../lib/use-effect-event'
import { useHydrated } from '../browser-state'
import { usePermission } from './use-permission'

export interface GeolocationOptions {
  /** Replaces the `message` of an error. */
  labels?: { notShared?: string; unavailable?: string; timeout?: string }
  /** A mock for `navigator.permissions`. `null` simulates a browser without it. */
  permissions?: Permissions | null
  /** The same for `navigator.geolocation`. */
  geolocation?: Geolocation | null
}

type Reading =
  | { status: 'locating' }
  | { status: 'located'; latitude: number; longitude: number }
  | { status: 'error'; message: string }

type Progress = Reading | { status: 'checking' | 'prompt' | 'denied' | 'unsupported' }

export type GeolocationState = Progress & {
  /** Gets the position, which may open the browser's prompt. Call it from a click. */
  locate: () => void
}

const ERROR_NAMES: Record<number, keyof typeof MESSAGES> = {
  1: 'notShared',
  2: 'unavailable',
  3: 'timeout',
}

const MESSAGES = {
  // The prompt was dismissed, or the operating system refused. Neither changes the permission.
  notShared: 'Your location was not shared.',
  unavailable: 'Your device could not work out where it is.',
  timeout: 'Finding your location took too long.',
}

/** The user's position. Only `locate` can open the permission prompt. */
export function useGeolocation({
  labels,
  permissions,
  geolocation,
}: GeolocationOptions = {}): GeolocationState {
  const permission = usePermission('geolocation', { permissions })
  const [position, setPosition] = useState<Reading>()
  const locate = useCallback(() => setPosition({ status: 'locating' }), [])
  const hydrated = useHydrated()
  const supported =
    geolocation === undefined ? !hydrated || 'geolocation' in navigator : geolocation !== null

  const [lastPermission, setLastPermission] = useState(permission)
  if (permission !== lastPermission) {
    setLastPermission(permission)
    // Once granted, locating opens no prompt. Once revoked, the position is cleared.
    if (permission === 'granted' && position?.status !== 'located') locate()
    if (permission !== 'granted' && lastPermission !== 'checking') setPosition(undefined)
  }

  const describe = useEffectEvent(({ code, message }: GeolocationPositionError) => {
    const name = ERROR_NAMES[code]
    return name ? (labels?.[name] ?? MESSAGES[name]) : message
  })

  const locating = position?.status === 'locating' && supported && permission !== 'denied'
  useEffect(() => {
    if (!locating) return
    const api = geolocation ?? navigator.geolocation
    // Unlike `getCurrentPosition`, a watch can be cancelled. The first result ends this one.
    const id = api.watchPosition(
      ({ coords: { latitude, longitude } }) =>
        setPosition({ status: 'located', latitude, longitude }),
      (error) => setPosition({ status: 'error', message: describe(error) }),
      { timeout: 15_000, maximumAge: 60_000 },
    )
    return () => api.clearWatch(id)
  }, [locating, geolocation])

  if (!supported) return { status: 'unsupported', locate }
  if (permission === 'denied') return { status: 'denied', locate }
  if (position) return { ...position, locate }
  return { status: permission === 'checking' ? 'checking' : 'prompt', locate }
}
