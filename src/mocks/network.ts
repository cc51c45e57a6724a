import { getResponse, HttpResponse, type HttpHandler } from 'msw'
import { createActivity } from '../network/activity'
import { createCall, trackFetch } from '../network/call'
import type { Controls } from '../network/controls'
import { createPipeline, waitForCall, type Exchange } from '../network/pipeline'
import { formatRequest, type LoggedRequest, type RequestLog } from '../network/request-log'
import { seededRandom } from '../network/seeded-random'
import { deferred } from '../network/timing'
import { ID_HEADER, inspect } from './inspector'
import { drawConditions, type Profile } from './profiles'
import { localPath, mountEndpoint, unhandled } from './router'
import { createSocketServer, type SocketHandler, type Sockets } from './sockets'

/** An in-memory server: ordinary MSW handlers with paths such as `/tasks`, each under a name. */
export interface Backend<Route extends string = string> {
  routes: Record<Route, HttpHandler>
  socket?: SocketHandler
}

type RouteOf<B extends Backend> = keyof B['routes'] & string

/** One backend under its own URL prefix, and the simulated network between it and the page. */
export interface Network<B extends Backend = Backend> extends Controls<RouteOf<B>> {
  /** The base URL to give to the component. */
  url: string
  /** The same for WebSockets. */
  socketUrl: string
  backend: B
  log: Pick<RequestLog, 'entries' | 'subscribe'>
  sockets: Sockets
  /** The requests that reached this handler, oldest first. */
  requests: (route: RouteOf<B>) => LoggedRequest[]
  /** Resolves when every request has ended or is held, and the page has rendered the results. */
  settled: () => Promise<void>
  /** Returns a function that restores the previous profile. */
  setProfile: (profile: Profile) => () => void
  close: () => void
}

/** A request that the client is still waiting for. */
interface OpenRequest {
  exchange: Exchange
  /** Resolves when the server may handle it, which is after every earlier request. */
  turn: Promise<unknown>
  endTurn: () => void
}

async function findRoute(backend: Backend, request: Request): Promise<[string, HttpHandler] | []> {
  for (const [name, handler] of Object.entries(backend.routes)) {
    if (await handler.test({ request })) return [name, handler]
  }
  return []
}

async function withoutPrefix(request: Request): Promise<Request> {
  const { method, headers, url } = request
  const body = method === 'GET' || method === 'HEAD' ? null : await request.arrayBuffer()
  return new Request(location.origin + localPath(url), { method, headers, body })
}

export function createNetwork<B extends Backend>(backend: B): Network<B> {
  const activity = createActivity()
  const { settled } = activity
  const sockets = createSocketServer()
  const random = seededRandom(2026)
  const open = new Map<number, OpenRequest>()
  let lastTurn: Promise<unknown> = Promise.resolve()
  let profile: Profile = 'instant'

  const pipeline = createPipeline<RouteOf<B>>({
    routes: Object.keys(backend.routes),
    activity,
    settled,
    // No time limit: a visitor may take as long as they like over a demo.
    wait: (promise) => promise,
    describeSeen: (): string => log.entries().map(formatRequest).join('\n'),
    conditions: () => drawConditions(profile, random),
    inspect,
  })
  const { log } = pipeline

  function setProfile(next: Profile): () => void {
    const before = profile
    profile = next
    if (next === 'offline') sockets.closeAll()
    return () => void setProfile(before)
  }

  function send(request: Request, fetch: typeof globalThis.fetch): Promise<Response> {
    const call = createCall(request.method, request.url)
    const exchange = pipeline.open(call, localPath(request.url))
    const turnEnded = deferred()
    // The service worker may reorder requests. Only a test or a profile should.
    open.set(exchange.id, { exchange, turn: lastTurn, endTurn: turnEnded.resolve })
    lastTurn = lastTurn.then(() => turnEnded.promise)
    request.headers.set(ID_HEADER, String(exchange.id))
    waitForCall(activity, call)
    return trackFetch(call, request.signal, () => fetch(request)).finally(() => {
      open.delete(exchange.id)
      turnEnded.resolve()
    })
  }

  async function serve(incoming: Request, pending: OpenRequest): Promise<Response> {
    const { exchange, turn, endTurn } = pending
    const request = await withoutPrefix(incoming)
    const body = await request.clone().text()
    const [route, handler] = await findRoute(backend, request)
    await turn
    if (exchange.call.state.outcome !== 'pending') return HttpResponse.error()
    if (!route || !handler) return unhandled(request.method, request.url)

    const respond = (): Promise<Response | undefined> => getResponse([handler], request)
    const response = await pipeline.serve(exchange, { route, body, respond, onPause: endTurn })
    return response ?? unhandled(request.method, request.url)
  }

  const { url, unmount } = mountEndpoint({
    send,
    async receive(request) {
      const pending = open.get(Number(request.headers.get(ID_HEADER)))
      return pending ? serve(request, pending).finally(pending.endTurn) : HttpResponse.error()
    },
    connect(client) {
      if (backend.socket) sockets.connect(client, backend.socket, profile !== 'offline')
      else unhandled('WebSocket', client.url.href)
    },
  })

  return {
    ...pipeline.controls,
    url,
    socketUrl: url.replace(/^http/, 'ws'),
    backend,
    log,
    sockets,
    settled,
    requests: (route) => log.entries().filter((entry) => entry.route === route),
    setProfile,
    close() {
      unmount()
      sockets.closeAll()
    },
  }
}
