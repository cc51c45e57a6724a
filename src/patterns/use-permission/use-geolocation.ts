'use client'

import { useCallback, useEffect, useState } from 'react'
import { useHydrated } from '../browser-state'
import { usePermission } from './use-permission'

/** Each defaults to the browser's own. `null` is a browser without it. Keep their identity stable. */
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
  /** Gets the position, which may raise the browser's prompt. Call it from a click. */
  locate: () => void
}

const MESSAGES: Record<number, string> = {
  // A prompt that was closed, or a block by the operating system. The permission shows neither.
  1: 'Your location was not shared.',
  2: 'Your device could not work out where it is.',
  3: 'Finding your location took too long.',
}

/** The visitor's position. Only `locate` can raise the prompt. */
export function useGeolocation({
  permissions,
  geolocation,
}: GeolocationOptions = {}): GeolocationState {
  const permission = usePermission('geolocation', { permissions })
  const [reading, setReading] = useState<Reading>()
  const locate = useCallback(() => setReading({ status: 'locating' }), [])
  const hydrated = useHydrated()
  const supported =
    geolocation === undefined ? !hydrated || 'geolocation' in navigator : geolocation !== null

  const [before, setBefore] = useState(permission)
  if (permission !== before) {
    setBefore(permission)
    // With the permission, reading is silent. Without it, the position is forgotten.
    if (permission === 'granted' && reading?.status !== 'located') locate()
    if (permission !== 'granted' && before !== 'checking') setReading(undefined)
  }

  const locating = reading?.status === 'locating' && supported && permission !== 'denied'
  useEffect(() => {
    if (!locating) return
    const api = geolocation ?? navigator.geolocation
    // Unlike `getCurrentPosition`, a watch can be called off. The first reading does that.
    const id = api.watchPosition(
      ({ coords: { latitude, longitude } }) =>
        setReading({ status: 'located', latitude, longitude }),
      ({ code, message }) => setReading({ status: 'error', message: MESSAGES[code] ?? message }),
      { timeout: 15_000, maximumAge: 60_000 },
    )
    return () => api.clearWatch(id)
  }, [locating, geolocation])

  if (!supported) return { status: 'unsupported', locate }
  if (permission === 'denied') return { status: 'denied', locate }
  if (reading) return { ...reading, locate }
  return { status: permission === 'checking' ? 'checking' : 'prompt', locate }
}
