import { http, HttpResponse, ws, type WebSocketHandlerConnection } from 'msw'

export type SocketClient = WebSocketHandlerConnection['client']

/** A mounted backend, as the router sees it. */
export interface Endpoint {
  /** Called in place of `fetch`. A handler never sees an abort, so that is recorded on this side. */
  send: (request: Request, fetch: typeof globalThis.fetch) => Promise<Response>
  receive: (request: Request) => Promise<Response>
  connect: (client: SocketClient) => void
}

const PREFIX = /^\/api\/(demo-\d+)(?=\/|$)/

// A closed endpoint stays as null, to tell a demo's last request from one that nobody serves.
const endpoints = new Map<string, Endpoint | null>()

const endpointFor = (url: string): Endpoint | null | undefined =>
  endpoints.get(PREFIX.exec(new URL(url, location.href).pathname)?.[1] ?? '')

/** Gives the endpoint a URL prefix of its own. */
export function mountEndpoint(endpoint: Endpoint): { url: string; unmount: () => void } {
  const name = `demo-${endpoints.size + 1}`
  endpoints.set(name, endpoint)
  return { url: `${location.origin}/api/${name}`, unmount: () => endpoints.set(name, null) }
}

/** The path and query as the backend's handlers know them. */
export function localPath(url: string): string {
  const { pathname, search } = new URL(url)
  return pathname.replace(PREFIX, '') + search
}

const UNHANDLED_REQUEST = 'Unhandled API request'

export function unhandled(method: string, url: string): Response {
  const message = `${UNHANDLED_REQUEST}: ${method} ${localPath(url)}`
  console.error(message)
  return HttpResponse.json({ message }, { status: 501 })
}

/** Puts each backend's `send` in front of `fetch`. Other requests pass untouched. */
export function observeFetch(ready: () => Promise<void>): void {
  const realFetch = globalThis.fetch.bind(globalThis)
  const mockedFetch: typeof fetch = (input) => ready().then(() => realFetch(input))
  globalThis.fetch = (input, init) => {
    const endpoint = endpointFor(input instanceof Request ? input.url : String(input))
    return endpoint ? endpoint.send(new Request(input, init), mockedFetch) : realFetch(input, init)
  }
}

// One permanent set. Handlers per story would clash: a docs page runs many stories at once.
export const handlers = [
  http.all('/api/*', ({ request }) => {
    const endpoint = endpointFor(request.url)
    if (endpoint === null) return HttpResponse.error()
    return endpoint ? endpoint.receive(request) : unhandled(request.method, request.url)
  }),
  ws.link(/^wss?:\/\/[^/]+\/api\//).addEventListener('connection', ({ client }) => {
    const endpoint = endpointFor(client.url.href)
    if (endpoint === undefined) unhandled('WebSocket', client.url.href)
    if (endpoint) endpoint.connect(client)
    else client.close(1011)
  }),
]
