import { HttpResponse, type JsonBodyType } from 'msw'

/** What the client gets in place of the server's real response. */
export type Fault = () => Response

export const faults = {
  /** An error status, with `{ message }` if one is given. */
  status:
    (status: number, message?: string): Fault =>
    () =>
      message ? HttpResponse.json({ message }, { status }) : new HttpResponse(null, { status }),
  /** A 429 that asks for a wait. */
  retryAfter:
    (seconds: number): Fault =>
    () =>
      HttpResponse.json(
        { message: 'Too many requests' },
        { status: 429, headers: { 'Retry-After': String(seconds) } },
      ),
  /** The connection breaks, so `fetch` rejects. */
  drop: (): Fault => () => HttpResponse.error(),
  /** A 200 with a web page, as a proxy or a captive portal sends. */
  html: (): Fault => () => HttpResponse.html('<!doctype html><title>Sign in to Wi-Fi</title>'),
  /** Any JSON at all, for a response of the wrong shape. */
  json:
    (body: JsonBodyType, init?: ResponseInit): Fault =>
    () =>
      HttpResponse.json(body, init),
}
