'use client'

import { useEffect, useState } from 'react'

/** `unsupported` means that the browser will not tell. The feature itself may still work. */
export type Permission = PermissionState | 'checking' | 'unsupported'

export interface PermissionOptions {
  /** Stands in for the browser's own. `null` is a browser without it. */
  permissions?: Permissions | null
}

/** Follows a permission, and never asks for it. */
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

    async function follow(): Promise<void> {
      const api = permissions === undefined ? navigator.permissions : permissions
      if (!api) throw new Error('This browser has no Permissions API.')
      // It rejects for a name that this browser does not know.
      const status = await api.query({ name })
      report(status.state)
      // With a signal that is already aborted, this adds nothing.
      status.addEventListener('change', () => report(status.state), { signal })
    }

    follow().catch(() => report('unsupported'))
    return () => controller.abort()
  }, [name, permissions])

  return latest?.name === name ? latest.state : 'checking'
}
