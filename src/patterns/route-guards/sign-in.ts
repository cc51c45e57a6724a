import { redirect, replace, type MiddlewareFunction } from 'react-router'

type Args = Parameters<MiddlewareFunction>[0]

export interface SignInOptions {
  /** Called before each navigation into the route. If it throws, the error element shows. */
  isSignedIn: (args: Args) => boolean | Promise<boolean>
  /** The default is `/sign-in`. */
  signInPath?: string
  /** The router's `basename`, if it has one. */
  basename?: string
  /** Whether the history is already at the page. The default suits `createBrowserRouter` alone. */
  hasArrived?: (args: Args) => boolean
}

const isInAddressBar = ({ url }: Args): boolean =>
  typeof location !== 'undefined' && location.pathname === url.pathname

/** Middleware that redirects a signed-out user to sign in, before any loader or action runs. */
export function requireSignIn({
  isSignedIn,
  signInPath = '/sign-in',
  basename = '',
  hasArrived = isInAddressBar,
}: SignInOptions): MiddlewareFunction {
  return async (args) => {
    if (await isSignedIn(args)) return
    const { pathname, search, hash } = args.url
    const next = pathname.slice(basename.replace(/\/$/, '').length) + search + hash
    // If the address bar already shows the page, replace it, or Back would redirect again.
    const sendTo = hasArrived(args) ? replace : redirect
    const separator = signInPath.includes('?') ? '&' : '?'
    // eslint-disable-next-line @typescript-eslint/only-throw-error -- this is how middleware redirects
    throw sendTo(`${signInPath}${separator}${new URLSearchParams({ next })}`)
  }
}

const PLACEHOLDER_ORIGIN = 'https://inside.invalid'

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
