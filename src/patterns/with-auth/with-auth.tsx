'use client'

import type { ComponentType, ReactNode } from 'react'
import { finishHoc, type Accepting, type AnyComponent, type Wrapped } from '../../lib/hoc'
import { Gate, type Auth } from './gate'

export interface WithAuthOptions {
  /** A role that the user must have. Without it, anyone who is signed in gets through. */
  role?: string
  /** Replaces the sign-in form and every message. Pass `null` to show nothing. */
  fallback?: ReactNode
}

export interface WithAuthProps {
  /** The signed-in user, with `request` and `signOut`. Injected by `withAuth`. */
  auth: Auth
}

/** Shows a component only to a signed-in user. It decides what is shown, and secures nothing. */
export function withAuth<C extends AnyComponent>(
  Component: Accepting<C, WithAuthProps>,
  options?: WithAuthOptions,
): Wrapped<C, WithAuthProps>
export function withAuth(
  Component: ComponentType<WithAuthProps>,
  options?: WithAuthOptions,
): AnyComponent {
  function WithAuth(props: object): ReactNode {
    return <Gate {...options}>{(auth) => <Component {...props} auth={auth} />}</Gate>
  }
  return finishHoc('withAuth', WithAuth, Component)
}
