'use client'

import { useEffect, useState } from 'react'
import { onPageReturn } from '../../lib/on-page-return'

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
    const mounted = new AbortController()
    let lastQuery: AbortController | undefined

    async function query(): Promise<void> {
      lastQuery?.abort()
      const { signal } = (lastQuery = new AbortController())
      const report = (state: Permission): void => {
        if (signal.aborted) return
        // Keeping an equal state ends the loop that an inline `permissions` would start.
        setLatest((last) => (last?.name === name && last.state === state ? last : { name, state }))
      }
      try {
        const api = permissions === undefined ? navigator.permissions : permissions
        if (!api) throw new Error('This browser has no Permissions API.')
        // It rejects for a name that this browser does not know.
        const status = await api.query({ name })
        report(status.state)
        // If the cleanup has already run, the aborted signal keeps this listener from being added.
        status.addEventListener('change', () => report(status.state), { signal })
      } catch {
        report('unsupported')
      }
    }

    void query()
    // Some browsers fire no event for a change that is made in their settings.
    onPageReturn(() => void query(), mounted.signal)
    return () => {
      mounted.abort()
      lastQuery?.abort()
    }
  }, [name, permissions])

  return latest?.name === name ? latest.state : 'checking'
}
