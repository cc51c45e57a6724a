'use client'

import { createMemoryRouter, redirect, replace, type MiddlewareFunction } from 'react-router'

type Args = Parameters<MiddlewareFunction>[0]

export interface SignInOptions {
  /** Called before each navigation into the route. If it throws, the error element shows. */
  isSignedIn: (args: Args) => boolean | Promise<boolean>
  /** The default is `/sign-in`. */
  signInPath?: string
  /** The router's `basename`, if it has one. */
  basename?: string
  /** Whether the history is already at the page. The default reads the address bar. */
  hasArrived?: (args: Args) => boolean
}

const PLACEHOLDER_ORIGIN = 'https://inside.invalid'
const TOO_OLD = 'requireSignIn needs react-router 7.15 or later.'

/** An older router ignores `middleware` without a warning, and so would let everyone in. */
function routerRunsMiddleware(): boolean {
  const router = createMemoryRouter([{ path: '/', middleware: [() => undefined] }])
  const waitsForIt = !router.state.initialized
  router.dispose()
  return waitsForIt
}

function isInAddressBar({ url }: Args): boolean {
  if (typeof location === 'undefined') return false
  return location.pathname === url.pathname || location.hash.split('?')[0] === `#${url.pathname}`
}

function stripBasename(pathname: string, basename: string): string {
  // Encoded as a pathname is. The router ignores its case.
  const prefix = new URL(basename, PLACEHOLDER_ORIGIN).pathname.replace(/\/$/, '').toLowerCase()
  const isInside = `${pathname.toLowerCase()}/`.startsWith(`${prefix}/`)
  return isInside ? pathname.slice(prefix.length) || '/' : pathname
}

/** Middleware that redirects a signed-out user to sign in, before any loader or action runs. */
export function requireSignIn({
  isSignedIn,
  signInPath = '/sign-in',
  basename = '',
  hasArrived = isInAddressBar,
}: SignInOptions): MiddlewareFunction {
  if (!routerRunsMiddleware()) throw new Error(TOO_OLD)

  return async (args) => {
    if (await isSignedIn(args)) return
    // From 7.9 to 7.14, middleware runs but is given no `url`.
    if (!Object.hasOwn(args, 'url')) throw new Error(TOO_OLD)
    const page = stripBasename(args.url.pathname, basename)
    const signIn = new URL(signInPath, PLACEHOLDER_ORIGIN)
    if (signIn.origin === PLACEHOLDER_ORIGIN && signIn.pathname === page) {
      throw new Error(`${page} would redirect to itself. Move it out of the protected route.`)
    }
    signIn.searchParams.set('next', page + args.url.search + args.url.hash)
    // If the address bar already shows the page, replace it, or Back would redirect again.
    const sendTo = hasArrived(args) ? replace : redirect
    // eslint-disable-next-line @typescript-eslint/only-throw-error -- this is how middleware redirects
    throw sendTo(signInPath.replace(/[?#].*/, '') + signIn.search + signIn.hash)
  }
}

/** Where to go after signing in. Anyone can write a link, so only a path in the app is accepted. */
export function getReturnPath(signInUrl: URL, fallback = '/'): string {
  const next = signInUrl.searchParams.get('next')
  if (!next?.startsWith('/') || !URL.canParse(next, PLACEHOLDER_ORIGIN)) return fallback
  // Use the URL parser: to a browser, "/\host" and "/<tab>/host" are other sites too.
  const { origin, pathname, search, hash } = new URL(next, PLACEHOLDER_ORIGIN)
  // And "/.//host" becomes one once its dot is resolved.
  return origin === PLACEHOLDER_ORIGIN && !pathname.startsWith('//')
    ? pathname + search + hash
    : fallback
}

/**
 * @deprecated Use `getReturnPath`.
 * @alias
 */
export const returnPathOf = getReturnPath
