'use client'

import { useEffect, useState } from 'react'

/** `unsupported` means that the browser cannot report this permission. The feature itself may still work. */
export type Permission = PermissionState | 'checking' | 'unsupported'

export interface PermissionOptions {
  /** A mock for `navigator.permissions`. `null` simulates a browser without it. */
  permissions?: Permissions | null
}

/** Tracks the state of a permission, without ever prompting for it. */
export function usePermission(
  name: PermissionName,
  { permissions }: PermissionOptions = {},
): Permission {
  const [latest, setLatest] = useState<{ name: PermissionName; state: Permission }>()

  useEffect(() => {
    const controller = new AbortController()
    const { signal } = controller
    const report = (state: Permission): void => {
      if (!signal.aborted) setLatest({ name, state })
    }

    async function subscribe(): Promise<void> {
      const api = permissions === undefined ? navigator.permissions : permissions
      if (!api) throw new Error('This browser has no Permissions API.')
      // It rejects for a name that this browser does not know.
      const status = await api.query({ name })
      report(status.state)
      // If the cleanup has already run, the aborted signal keeps this listener from being added.
      status.addEventListener('change', () => report(status.state), { signal })
    }

    subscribe().catch(() => report('unsupported'))
    return () => controller.abort()
  }, [name, permissions])

  return latest?.name === name ? latest.state : 'checking'
}
