'use client'

import { useCallback, useEffect, useState } from 'react'
import { useHydrated } from '../browser-state'
import { usePermission } from './use-permission'

/** Mocks for the browser's APIs. `null` simulates a missing API. Keep their identity stable. */
export interface GeolocationOptions {
  permissions?: Permissions | null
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

const MESSAGES: Record<number, string> = {
  // The prompt was dismissed, or the operating system refused. Neither changes the permission.
  1: 'Your location was not shared.',
  2: 'Your device could not work out where it is.',
  3: 'Finding your location took too long.',
}

/** The user's position. Only `locate` can open the permission prompt. */
export function useGeolocation({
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

  const locating = position?.status === 'locating' && supported && permission !== 'denied'
  useEffect(() => {
    if (!locating) return
    const api = geolocation ?? navigator.geolocation
    // Unlike `getCurrentPosition`, a watch can be cancelled. The first result ends this one.
    const id = api.watchPosition(
      ({ coords: { latitude, longitude } }) =>
        setPosition({ status: 'located', latitude, longitude }),
      ({ code, message }) => setPosition({ status: 'error', message: MESSAGES[code] ?? message }),
      { timeout: 15_000, maximumAge: 60_000 },
    )
    return () => api.clearWatch(id)
  }, [locating, geolocation])

  if (!supported) return { status: 'unsupported', locate }
  if (permission === 'denied') return { status: 'denied', locate }
  if (position) return { ...position, locate }
  return { status: permission === 'checking' ? 'checking' : 'prompt', locate }
}
