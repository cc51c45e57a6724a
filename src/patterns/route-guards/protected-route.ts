'use client'

import type { RouteObject } from 'react-router'
import { CheckedOutlet, SKIPPED } from './checked-outlet'
import { requireSignIn, type SignInOptions } from './sign-in'

/** A layout route with `requireSignIn`, which shows no child if the router skips middleware. */
export function protectedRoute(
  options: SignInOptions,
): Pick<RouteObject, 'middleware' | 'loader' | 'Component'> {
  const checked = new WeakSet<object>()
  return {
    middleware: [requireSignIn(options), ({ context }) => void checked.add(context)],
    loader({ context }: { context: object }) {
      if (!checked.has(context)) throw new Error(SKIPPED)
      return true
    },
    Component: CheckedOutlet,
  }
}
