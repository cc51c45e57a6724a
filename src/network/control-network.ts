import type { RequestHandler } from 'msw'
import { withoutActWarnings } from './act-environment'
import { createActivity, type Activity } from './activity'
import { endCall, type Call } from './call'
import type { Controls, Rule } from './controls'
import { createCallMatcher, type Match } from './match-calls'
import {
  createPipeline,
  isPassthrough,
  waitForCall,
  type Conditions,
  type Exchange,
  type Inspect,
} from './pipeline'
import { formatRequest, type LoggedRequest, type RequestLog } from './request-log'
import { importedWithFakeTimers, timersAreFake, withTimeout } from './timing'
import { normalizeUrl, watchClient } from './watch-client'
import { isUsedUp, wrapHandler, type RunArgs, type RunResult } from './wrap-handler'

export const DEFAULT_TIMEOUT_MS = 4000

/** MSW's `http` or `graphql` handlers, each under a name. They are tried in this order. */
export type Routes<Route extends string = string> = Record<Route, RequestHandler>

export interface ControlOptions {
  /** How long to wait before failing with a list of the requests. 4,000 by default. */
  timeoutMs?: number
  /** Picks the requests to other handlers that are not worth waiting for, such as a long poll. */
  ignore?: (url: string) => boolean
  /** Called for each request, to give it a delay or a failure. */
  conditions?: () => Conditions
}

export interface ControlledNetwork<Route extends string = string> extends Omit<
  Controls<Route>,
  'holdNextReply'
> {
  /** Give these to MSW in place of the routes. */
  handlers: RequestHandler[]
  log: Pick<RequestLog, 'entries' | 'subscribe'>
  /** The requests that reached this route, or any route, oldest first. */
  requests: (route?: Route) => LoggedRequest[]
  /** Resolves when every request has ended or is held, and the client has handled the results. */
  settled: () => Promise<void>
  /** Makes the handlers match nothing. A test that resets MSW's handlers need not call it. */
  close: () => void
}

/** Wraps your handlers, so that a test can hold, reorder and fail their requests. */
export function controlNetwork<Route extends string>(
  routes: Routes<Route>,
  options: ControlOptions = {},
): ControlledNetwork<Route> {
  return createControlledNetwork(routes, options, createActivity()).network
}

export const bullets = (lines: string[]): string =>
  [...lines.slice(0, 20), ...(lines.length > 20 ? [`and ${lines.length - 20} more`] : [])]
    .map((line) => `\n  ${line}`)
    .join('')

const isRedirect = ({ status, headers }: Response): boolean =>
  status >= 300 && status < 400 && headers.has('Location')

export function createControlledNetwork<Route extends string>(
  routes: Routes<Route>,
  {
    timeoutMs = DEFAULT_TIMEOUT_MS,
    ignore,
    conditions,
    inspect,
  }: ControlOptions & { inspect?: Inspect },
  activity: Activity,
  gate?: Rule,
): { network: ControlledNetwork<Route>; describeSeen: () => string } {
  if (importedWithFakeTimers) {
    throw new Error('Timers were already fake when this module was imported. Fake them after that.')
  }
  const exchanges = new WeakMap<Call, Exchange>()
  const twinAnswers = new WeakMap<Call, Promise<Response | undefined>>()
  const seen = new Set<string>()
  const matcher = createCallMatcher()
  const pipeline = createPipeline<Route>({
    routes: Object.keys(routes),
    settled,
    wait,
    describeSeen,
    activity,
    conditions,
    gate,
    inspect,
  })
  const { log } = pipeline
  let closed = false

  const stopWatching = watchClient((call, body) => {
    seen.add(`${call.method} ${call.url}`)
    matcher.add(call, body)
    if (!ignore?.(call.url)) waitForCall(activity, call)
  })

  function wait<T>(promise: Promise<T>, problem: () => string): Promise<T> {
    const hint = (): string => (timersAreFake() ? '\nTimers are fake: is one due to fire?' : '')
    return withoutActWarnings(withTimeout(promise, timeoutMs, () => problem() + hint()))
  }

  function settled(): Promise<void> {
    return wait(
      activity.settled(),
      () =>
        `The network did not settle within ${timeoutMs} ms (timeoutMs). ` +
        `Still waiting for:${bullets(activity.pending()) || ' a client that keeps working.'}`,
    )
  }

  function describeSeen(): string {
    const entries = log.entries()
    const logged = new Set(entries.map(({ method, url }) => `${method} ${url}`))
    const lines = [
      ...entries.map(
        (entry) => `${formatRequest({ ...entry, path: entry.url })} (${entry.route ?? 'no route'})`,
      ),
      ...[...seen].filter((line) => !logged.has(line)).map((line) => `${line} (reached no route)`),
    ]
    const headers = Object.entries<RequestHandler>(routes).map(
      ([name, { info }]) => `${name}: ${info.header}`,
    )
    return (
      (lines.length > 0 ? `Requests seen:${bullets(lines)}` : 'No request was seen.') +
      `\nRoutes, whose handlers MSW must have been given:${bullets(headers)}`
    )
  }

  async function serve(
    { call, watched }: Match,
    delivery: Parameters<typeof pipeline.serve>[1],
  ): Promise<Response | undefined> {
    const { pathname, search } = new URL(call.url)
    const exchange = exchanges.get(call) ?? pipeline.open(call, pathname + search)
    exchanges.set(call, exchange)
    try {
      const response = await pipeline.serve(exchange, delivery)
      if (!response || isPassthrough(response)) {
        if (!watched) log.update(exchange.id, { outcome: 'answered' })
      } else if (response.type === 'error') {
        if (!watched) endCall(call, 'dropped')
      } else if (!watched || isRedirect(response)) {
        // The request that follows a redirect may be held, and this call must not wait for it.
        endCall(call, 'answered', response.status)
      }
      return response
    } catch (error) {
      if (!watched) endCall(call, 'answered', 500)
      throw error
    }
  }

  /** Undefined if the request is not this handler's. */
  async function receive(
    handler: RequestHandler,
    args: RunArgs,
  ): Promise<{ match: Match; body: string } | undefined> {
    const { request } = args
    const description = `${request.method} ${normalizeUrl(request.url)}`
    seen.add(description)
    if (isUsedUp(handler) || !(await handler.test(args))) return undefined
    activity.start(request, description)
    try {
      const body = request.bodyUsed ? '' : await request.clone().text()
      return { match: await matcher.find(request, body), body }
    } finally {
      activity.end(request)
    }
  }

  async function run(route: string, handler: RequestHandler, args: RunArgs): Promise<RunResult> {
    const received = closed ? undefined : await receive(handler, args)
    if (!received) return null
    const { match, body } = received
    const ran: { result: RunResult } = { result: null }
    const respond = async (): Promise<Response | undefined> => {
      ran.result = await handler.run(args)
      return ran.result?.response
    }

    const answer = twinAnswers.get(match.call) ?? serve(match, { route, body, respond })
    // A worker does not say which of two identical requests was aborted, so both get the answer.
    for (const twin of match.abortedTwins) {
      const copy = answer.then((response) => response?.clone())
      copy.catch(() => undefined)
      twinAnswers.set(twin, copy)
    }
    const response = await answer
    if (response === ran.result?.response) return ran.result
    const parsedResult: unknown = await handler.parse(args)
    return { ...args, handler, response, parsedResult }
  }

  const network: ControlledNetwork<Route> = {
    ...pipeline.controls,
    handlers: Object.entries<RequestHandler>(routes).map(([route, handler]) =>
      wrapHandler(route, handler, (args) => run(route, handler, args)),
    ),
    log,
    settled,
    requests: (route) =>
      log.entries().filter((entry) => route === undefined || entry.route === route),
    close() {
      closed = true
      stopWatching()
    },
  }
  return { network, describeSeen }
}
