'use client'

import { use, useMemo, useState, type ReactNode } from 'react'
import { errorMessage } from '../../lib/error-message'
import type { TextResponse, RequestOptions } from '../../lib/request'
import { Notice } from '../../ui/notice'
import { AuthContext } from './context'
import { FocusKeeper } from './focus-keeper'
import { KeepAlive } from './keep-alive'
import { CheckFailed, Checking, Forbidden } from './screens'
import type { User } from './session'
import { SignInForm } from './sign-in-form'

export interface Auth {
  user: User
  /** Requests a path under the provider's `baseUrl`. A 401 rejects, and asks for the password. It also rejects once its user has left. */
  request: (path: string, options?: RequestOptions) => Promise<TextResponse>
  /** Ends the session. If the request fails, the user stays signed in and sees the error. */
  signOut: () => void
}

interface GateProps {
  role?: string
  fallback?: ReactNode
  children: (auth: Auth) => ReactNode
}

export function Gate({ role, fallback, children }: GateProps): ReactNode {
  const context = use(AuthContext)
  if (!context) throw new Error('A withAuth component must be used inside <AuthProvider>.')
  const { session, store, labels } = context
  const user = 'user' in session ? session.user : undefined
  const [signOutFailure, setSignOutFailure] = useState<{ user: User; message: string }>()

  // The same object until the user changes or signs in again, so it is safe among an effect's dependencies.
  const auth = useMemo(
    (): Auth | undefined =>
      user && {
        user,
        request: (path, options) => store.request(user, path, options),
        signOut() {
          setSignOutFailure(undefined)
          store.signOut(user).catch((error: unknown) => {
            setSignOutFailure({ user, message: errorMessage(error) })
          })
        },
      },
    [store, user],
  )
  const allowed = auth && (role === undefined || auth.user.roles.includes(role))
  const open = allowed && session.status === 'signed-in'

  function renderScreen(): ReactNode {
    switch (session.status) {
      case 'checking':
        return <Checking labels={labels} />
      case 'failed':
        return <CheckFailed labels={labels} message={session.message} onRetry={store.checkAgain} />
      case 'signed-out':
        return <SignInForm labels={labels} onSignIn={store.signIn} />
      case 'expired':
        return (
          <SignInForm
            key="expired"
            labels={labels}
            onSignIn={store.signIn}
            expiredEmail={session.user.email}
          />
        )
      case 'signed-in':
        return (
          <Forbidden
            labels={labels}
            name={session.user.name}
            role={role ?? ''}
            onSignOut={auth?.signOut}
          />
        )
    }
  }

  return (
    <FocusKeeper view={`${session.status} ${user?.id} ${open}`}>
      {session.status === 'signed-in' && signOutFailure?.user === session.user && (
        <Notice tone="danger">{labels.signOutFailed(signOutFailure.message)}</Notice>
      )}
      {!open && (fallback === undefined ? renderScreen() : fallback)}
      {/* #region keepState */}
      {allowed && (
        // An expired session hides the component and keeps its state. The key resets it per user.
        <KeepAlive key={auth.user.id} mode={open ? 'visible' : 'hidden'}>
          {children(auth)}
        </KeepAlive>
      )}
      {/* #endregion */}
    </FocusKeeper>
  )
}
