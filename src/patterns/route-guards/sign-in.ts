import { redirect, replace, type MiddlewareFunction } from 'react-router'

type Args = Parameters<MiddlewareFunction>[0]

export interface SignInOptions {
  /** Asked before each navigation into the route. If it throws, the error element shows. */
  isSignedIn: (args: Args) => boolean | Promise<boolean>
  /** The default is `/sign-in`. */
  signInPath?: string
  /** The router's `basename`, if it has one. */
  basename?: string
  /** Whether the history is already at the page. The default suits `createBrowserRouter` alone. */
  hasArrived?: (args: Args) => boolean
}

const inAddressBar = ({ url }: Args): boolean =>
  typeof location !== 'undefined' && location.pathname === url.pathname

/** Middleware that sends a stranger to sign in, before any loader or action under it has run. */
export function requireSignIn({
  isSignedIn,
  signInPath = '/sign-in',
  basename = '',
  hasArrived = inAddressBar,
}: SignInOptions): MiddlewareFunction {
  return async (args) => {
    if (await isSignedIn(args)) return
    const { pathname, search, hash } = args.url
    const next = pathname.slice(basename.replace(/\/$/, '').length) + search + hash
    // If the address bar already shows the page, it must leave the history, or Back is a trap.
    const leave = hasArrived(args) ? replace : redirect
    const joint = signInPath.includes('?') ? '&' : '?'
    // eslint-disable-next-line @typescript-eslint/only-throw-error -- this is how middleware redirects
    throw leave(`${signInPath}${joint}${new URLSearchParams({ next })}`)
  }
}

const INSIDE = 'https://inside.invalid'

/** Where to go after signing in. Anyone can write a link, so only a path in the app is accepted. */
export function getReturnPath(signInUrl: URL, fallback = '/'): string {
  const next = signInUrl.searchParams.get('next')
  if (!next?.startsWith('/') || !URL.canParse(next, INSIDE)) return fallback
  // Let the parser judge: to a browser, "/\host" and "/<tab>/host" are other sites too.
  const { origin, pathname, search, hash } = new URL(next, INSIDE)
  // And "/.//host" becomes one once its dot is resolved.
  return origin === INSIDE && !pathname.startsWith('//') ? pathname + search + hash : fallback
}

/** @deprecated Use `getReturnPath`. */
export const returnPathOf = getReturnPath
