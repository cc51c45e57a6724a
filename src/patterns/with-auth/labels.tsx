import type { ReactNode } from 'react'

/** Every text that `withAuth` shows. A `cause` is the message of the request that failed. */
export interface AuthLabels {
  checking: string
  checkFailed: (cause: string) => ReactNode
  retry: string
  forbiddenTitle: string
  forbidden: (role: string, name: ReactNode) => ReactNode
  signOut: string
  signOutFailed: (cause: string) => ReactNode
  signInTitle: string
  expired: string
  email: string
  password: string
  signIn: string
  signingIn: string
  wrongCredentials: string
  signInFailed: (cause: string) => string
}

export const DEFAULT_LABELS: AuthLabels = {
  checking: 'Checking your session',
  checkFailed: (cause) => `Your session could not be checked. ${cause}`,
  retry: 'Try again',
  forbiddenTitle: 'You do not have access',
  forbidden: (role, name) => (
    <>
      This needs the {role} role, which {name} does not have.
    </>
  ),
  signOut: 'Sign out',
  signOutFailed: (cause) => `You could not be signed out. ${cause}`,
  signInTitle: 'Sign in',
  expired: 'Your session has expired. Sign in again to carry on where you were.',
  email: 'Email',
  password: 'Password',
  signIn: 'Sign in',
  signingIn: 'Signing in…',
  wrongCredentials: 'The email or password is wrong.',
  signInFailed: (cause) => cause,
}
