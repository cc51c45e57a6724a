'use client'

import {
  createContext,
  useEffect,
  useMemo,
  useState,
  type Dispatch,
  type ReactNode,
  type SetStateAction,
} from 'react'
import { errorMessage } from '../../lib/error-message'
import { request, requestJson, type TextResponse, type RequestOptions } from '../../lib/request'
import { isUnauthorised, UserSchema, type Credentials, type Session, type User } from './session'

export interface AuthProviderProps {
  /** The API's base URL. Under it, `/session` answers GET, POST and DELETE. */
  baseUrl: string
  /** The part of the app that shares this session. */
  children: ReactNode
}

interface Actions {
  checkAgain: () => void
  signIn: (credentials: Credentials) => Promise<void>
  signOut: (user: User) => Promise<void>
  request: (user: User, path: string, options?: RequestOptions) => Promise<TextResponse>
}

export const AuthContext = createContext<{ session: Session; actions: Actions } | null>(null)

function useActions(baseUrl: string, setSession: Dispatch<SetStateAction<Session>>): Actions {
  return useMemo(() => {
    // Each sign-in makes a new `user` object, so a stale response cannot end a newer session.
    function endSession(user: User, next: Session): void {
      setSession((current) => ('user' in current && current.user === user ? next : current))
    }

    return {
      checkAgain: () => setSession({ status: 'checking' }),
      async signIn(body) {
        const user = await requestJson(`${baseUrl}/session`, UserSchema, { method: 'POST', body })
        setSession({ status: 'signed-in', user })
      },
      async signOut(user) {
        try {
          await request(`${baseUrl}/session`, { method: 'DELETE' })
        } catch (error) {
          if (!isUnauthorised(error)) throw error
        }
        endSession(user, { status: 'signed-out' })
      },
      async request(user, path, options) {
        try {
          return await request(baseUrl + path, options)
        } catch (error) {
          if (isUnauthorised(error)) endSession(user, { status: 'expired', user })
          throw error
        }
      },
    }
  }, [baseUrl, setSession])
}

function SessionProvider({ baseUrl, children }: AuthProviderProps): ReactNode {
  const [session, setSession] = useState<Session>({ status: 'checking' })
  const actions = useActions(baseUrl, setSession)
  const checking = session.status === 'checking'

  useEffect(() => {
    if (!checking) return
    const controller = new AbortController()
    requestJson(`${baseUrl}/session`, UserSchema, { signal: controller.signal }).then(
      (user) => setSession({ status: 'signed-in', user }),
      (error: unknown) => {
        if (controller.signal.aborted) return
        // Only a 401 means signed out. After any other failure, we do not know.
        if (isUnauthorised(error)) setSession({ status: 'signed-out' })
        else setSession({ status: 'failed', message: errorMessage(error) })
      },
    )
    return () => controller.abort()
  }, [baseUrl, checking])

  const value = useMemo(() => ({ session, actions }), [session, actions])
  return <AuthContext value={value}>{children}</AuthContext>
}

/** Asks the server who is signed in, once, for every `withAuth` component inside it. */
export function AuthProvider({ baseUrl, children }: AuthProviderProps): ReactNode {
  const url = baseUrl.replace(/\/+$/, '')
  // Another server means another session.
  return (
    <SessionProvider key={url} baseUrl={url}>
      {children}
    </SessionProvider>
  )
}
