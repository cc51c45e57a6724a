'use client'

import {
  useEffect,
  useInsertionEffect,
  useMemo,
  useState,
  useSyncExternalStore,
  type ReactNode,
} from 'react'
import { onPageReturn } from '../../lib/on-page-return'
import type { HttpOptions } from '../../lib/request'
import { withDefaults } from '../../lib/with-defaults'
import { AuthContext } from './context'
import { DEFAULT_LABELS, type AuthLabels } from './labels'
import { createSessionStore } from './session-store'

export interface AuthProviderProps extends HttpOptions {
  /** The API's base URL. Under it, `/session` answers GET, POST and DELETE. */
  baseUrl: string
  /** Replaces any of the texts that `withAuth` shows. */
  labels?: Partial<AuthLabels>
  /** The part of the app that shares this session. */
  children: ReactNode
}

function SessionProvider({ baseUrl, labels, children, ...http }: AuthProviderProps): ReactNode {
  const [store] = useState(() => createSessionStore(baseUrl))
  const session = useSyncExternalStore(store.subscribe, store.get, store.get)

  // Before every other effect, so that a child's request has the latest headers.
  useInsertionEffect(() => store.configure(http))

  // Another token may mean another user.
  const identity = JSON.stringify([http.headers, http.credentials])
  useEffect(() => {
    store.refresh()
    return store.abort
  }, [store, identity])

  useEffect(() => {
    const controller = new AbortController()
    // Another tab may have signed in or out meanwhile.
    onPageReturn(store.refresh, controller.signal)
    return () => controller.abort()
  }, [store])

  const value = useMemo(
    () => ({ session, store, labels: withDefaults(DEFAULT_LABELS, labels) }),
    [session, store, labels],
  )
  return <AuthContext value={value}>{children}</AuthContext>
}

/** Asks the server who is signed in, for every `withAuth` component inside it. */
export function AuthProvider({ baseUrl, ...props }: AuthProviderProps): ReactNode {
  const url = baseUrl.replace(/\/+$/, '')
  // Another server means another session.
  return <SessionProvider key={url} baseUrl={url} {...props} />
}
