import { parseJson } from './parse-response'
import { RequestError } from './request-error'

// Where the common frameworks, OAuth, JSON:API and problem details (RFC 9457) put their message.
const MESSAGE_FIELDS = ['message', 'detail', 'error_description', 'msg', 'errors', 'error', 'title']

function findMessage(value: unknown, fields = MESSAGE_FIELDS): string | undefined {
  if (typeof value === 'string') return value.trim()
  if (typeof value !== 'object' || value === null) return undefined
  const parts = Array.isArray(value)
    ? value
    : fields.map((name): unknown => Reflect.get(value, name))
  return parts.map((part) => findMessage(part)).find(Boolean)
}

function statusError({ status, headers, redirected }: Response, text: string): RequestError {
  const body = parseJson(text)
  const type = headers.get('Content-Type') ?? ''
  const isOneLine = type.startsWith('text/plain') && /^[^<\n]{1,200}$/.test(text.trim())
  const fields = type.includes('problem+json') ? ['detail', ...MESSAGE_FIELDS] : MESSAGE_FIELDS
  const found = findMessage(body ?? (isOneLine ? text : undefined), fields)
  const message = found
    ? `${found.replace(/\.$/, '')} (HTTP ${status}).`
    : `The server answered with HTTP ${status}.`
  return new RequestError('status', message, { status, headers, body, redirected })
}

const SIGN_IN_PATH = /\/(log[-_]?[io]n|sign[-_]?in|sso|auth|authorize)(\.\w+)?\/?$/i
const isSignIn = (url: string): boolean => SIGN_IN_PATH.test(url.replace(/[?#].*/, ''))

/** Throws unless the response shows that the request was carried out. */
export function checkResponse(
  response: Response,
  text: string,
  sent: { url: string; method: string; headers: Headers },
): void {
  const { ok, status, redirected, url } = response
  const isWrite = sent.method !== 'GET'
  const wantsHtml = sent.headers.get('Accept')?.includes('html')

  // `fetch` hides which redirect it followed, so only its target tells a login page from an API
  // that has moved. A DELETE stays a DELETE, and the login page answers that with a 404 or 405.
  if (redirected && (ok || (isWrite && (status === 404 || status === 405)))) {
    const isXml = /(\/|svg\+)xml/.test(response.headers.get('Content-Type') ?? '')
    const isPage = !wantsHtml && !isXml && /^\s*<(?!\?xml)/.test(text)
    if (isPage || (isSignIn(url) && !isSignIn(sent.url))) {
      const message = `The server redirected the request to ${new URL(url).pathname}. You may need to sign in again.`
      throw new RequestError('bad-reply', message, { redirected })
    }
  }
  if (!ok) throw statusError(response, text)
  // A proxy or a single-page app's fallback answers 200 to anything.
  if (isWrite && !wantsHtml && /^\s*<(!doctype )?html/i.test(text)) {
    throw new RequestError('bad-reply', 'The server sent HTML instead of JSON.')
  }
}
