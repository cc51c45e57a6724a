const SAFE_METHODS = ['GET', 'HEAD', 'OPTIONS']

// Not `startsWith`, which https://cafe.example.other.example would pass for https://cafe.example.
export const isOwnOrigin = (request: Request): boolean =>
  new URL(request.url).origin === location.origin

/** Adds the CSRF header to a request that changes something on our own origin. */
export function withCsrfHeader(request: Request, csrfToken: string): Request {
  if (!isOwnOrigin(request) || SAFE_METHODS.includes(request.method)) return request
  const headers = new Headers(request.headers)
  headers.set('X-CSRF-Token', csrfToken)
  // In this mode a redirect to another origin fails, instead of taking the header along.
  return new Request(request, {
    headers,
    mode: 'same-origin',
    referrerPolicy: request.referrerPolicy,
  })
}
