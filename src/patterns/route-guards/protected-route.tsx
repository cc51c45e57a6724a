import type { ReactNode } from 'react'
import { Outlet, useLoaderData, type RouteObject } from 'react-router'
import { requireSignIn, type SignInOptions } from './sign-in'

const SKIPPED =
  'The sign-in check did not run. It needs a data router that runs middleware: not <Routes>, and not a dataStrategy that leaves it out.'

function CheckedOutlet(): ReactNode {
  // Outside a data router, this hook itself throws.
  if (useLoaderData() !== true) throw new Error(SKIPPED)
  return <Outlet />
}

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
