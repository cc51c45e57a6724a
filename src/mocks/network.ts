import { getResponse, HttpResponse, type HttpHandler } from 'msw'
import { createControls, type Controls, type Stage } from './controls'
import { createRequestTracker, type TrackedRequest } from './request-tracker'
import type { Fault } from './faults'
import { drawConditions, seededRandom, type Profile } from './profiles'
import { createRequestLog, type LoggedRequest, type RequestLog } from './request-log'
import { localPath, mountEndpoint, unhandled } from './router'
import { createSocketServer, type SocketHandler, type Sockets } from './sockets'
import { latency, pageIdle } from './timing'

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
  const log = createRequestLog()
  const tracker = createRequestTracker(log)
  const sockets = createSocketServer()
  const { controls, claimRule } = createControls<RouteOf<B>>(settled)
  const random = seededRandom(2026)
  let profile: Profile = 'instant'

  async function settled(): Promise<void> {
    let before: number
    do {
      await pageIdle()
      before = await tracker.idle()
      await pageIdle()
    } while (before !== (await tracker.idle()))
  }

  function setProfile(next: Profile): () => void {
    const before = profile
    profile = next
    if (next === 'offline') sockets.closeAll()
    return () => void setProfile(before)
  }

  async function serve(incoming: Request, tracked: TrackedRequest): Promise<Response> {
    const { id } = tracked
    const request = await withoutPrefix(incoming)
    const body: unknown = await request
      .clone()
      .json()
      .catch(() => undefined)
    const [route, handler] = await findRoute(backend, request)
    await tracked.turn
    // Already aborted, as StrictMode's first request is. It must not use up a hold or a failure.
    if (tracked.ended()) return HttpResponse.error()
    if (!route || !handler) return unhandled(request.method, request.url)

    log.update(id, { route, body })
    const rule = claimRule(route)
    const conditions = drawConditions(profile, random)

    async function passStage(stage: Stage): Promise<Fault | undefined> {
      const decide = rule?.[stage]
      if (conditions.oneWayMs > 0 || decide) tracked.endTurn()
      await latency(conditions.oneWayMs)
      const entry = log.entries()[id - 1]
      if (!decide || !entry) return undefined
      tracked.setHeld(true)
      return decide(entry).finally(() => tracked.setHeld(false))
    }

    const requestFault = (await passStage('request')) ?? conditions.fault
    if (requestFault) return requestFault()

    const response = await getResponse([handler], request)
    log.update(id, { applied: true })
    const responseFault = await passStage('reply')
    return responseFault?.() ?? response ?? unhandled(request.method, request.url)
  }

  const { url, unmount } = mountEndpoint({
    send: tracker.send,
    async receive(request) {
      const tracked = tracker.find(request)
      return tracked ? serve(request, tracked).finally(tracked.endTurn) : HttpResponse.error()
    },
    connect(client) {
      if (backend.socket) sockets.connect(client, backend.socket, profile !== 'offline')
      else unhandled('WebSocket', client.url.href)
    },
  })

  return {
    ...controls,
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
