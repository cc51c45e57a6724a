import type { Fault } from './faults'
import type { LoggedRequest } from './request-log'
import { deferred } from './timing'

/** A request that a test has stopped on its way. */
export interface Hold {
  /** Resolves when a request has been stopped here. */
  reached: Promise<LoggedRequest>
  /** Lets it go on, and resolves when the client has handled the result. */
  release: () => Promise<void>
  /** Answers with the fault instead, and resolves when the client has handled that. */
  fail: (fault: Fault) => Promise<void>
}

/** Before the server acts on the request, or after. */
export type Stage = 'request' | 'reply'

/** A request that waits for `takeOver`'s caller to decide. */
export interface HeldRequest {
  request: LoggedRequest
  stage: Stage
  /** Sends it on to its next stop, or answers it with the fault. */
  decide: (fault?: Fault) => void
}

/** @deprecated Use `HeldRequest`. */
export type Waiting = HeldRequest

/** What a test can do to the requests of a backend whose handlers are named `Route`. */
export interface Controls<Route extends string> {
  /** Stops the next request before the server acts on it. */
  holdNextRequest: (route: Route) => Hold
  /** Lets the server act on the next request, and stops its response. */
  holdNextResponse: (route: Route) => Hold
  /** @deprecated Use `holdNextResponse`. */
  holdNextReply: (route: Route) => Hold
  /** Stops every request until the hold ends. This is how a story stays in its loading state. */
  holdAll: (route: Route) => Hold
  /** Answers the next request with the fault. The server does not act on it. */
  failNext: (route: Route, fault: Fault) => void
  /** Does that to every request, until the returned function is called. */
  failAll: (route: Route, fault: Fault) => () => void
  /** Stops every request on its way there and on its way back, until `end` lets them all go. */
  takeOver: (onChange?: () => void) => { waiting: () => HeldRequest[]; end: () => void }
}

/** Decides, at either stage, whether a request goes on or meets a fault. No `route` means all. */
type Rule = { route?: string; once: boolean } & Partial<
  Record<Stage, (entry: LoggedRequest) => Promise<Fault | undefined>>
>

export function createControls<Route extends string>(
  settled: () => Promise<void>,
): { controls: Controls<Route>; claimRule: (route: string) => Rule | undefined } {
  const rules = new Set<Rule>()

  function hold(route: Route, stage: Stage, once: boolean): Hold {
    const reached = deferred<LoggedRequest>()
    const verdict = deferred<Fault | undefined>()
    let isReached = false
    const rule: Rule = {
      route,
      once,
      [stage](entry: LoggedRequest) {
        isReached = true
        reached.resolve(entry)
        return verdict.promise
      },
    }
    rules.add(rule)

    async function end(fault?: Fault): Promise<void> {
      // A request that is still on its way here must meet the hold, not slip past it.
      await settled()
      if (once && !isReached) throw new Error(`No "${route}" request has reached this hold.`)
      rules.delete(rule)
      verdict.resolve(fault)
      await settled()
    }
    return { reached: reached.promise, release: () => end(), fail: end }
  }

  function fail(route: Route, fault: Fault, once: boolean): () => void {
    const rule: Rule = { route, once, request: () => Promise.resolve(fault) }
    rules.add(rule)
    return () => rules.delete(rule)
  }

  function takeOver(onChange?: () => void): ReturnType<Controls<Route>['takeOver']> {
    const waiting = new Set<HeldRequest>()
    const stopAt = (stage: Stage) => (request: LoggedRequest) => {
      const verdict = deferred<Fault | undefined>()
      const entry: HeldRequest = {
        request,
        stage,
        decide(fault) {
          waiting.delete(entry)
          verdict.resolve(fault)
          onChange?.()
        },
      }
      if (rules.has(rule)) waiting.add(entry)
      else entry.decide()
      onChange?.()
      return verdict.promise
    }
    const rule: Rule = { once: false, request: stopAt('request'), reply: stopAt('reply') }
    rules.add(rule)
    return {
      waiting: () => [...waiting].sort((a, b) => a.request.id - b.request.id),
      end() {
        rules.delete(rule)
        for (const entry of waiting) entry.decide()
      },
    }
  }

  return {
    controls: {
      takeOver,
      holdNextRequest: (route) => hold(route, 'request', true),
      holdNextResponse: (route) => hold(route, 'reply', true),
      holdNextReply: (route) => hold(route, 'reply', true),
      holdAll: (route) => hold(route, 'request', false),
      failNext: (route, fault) => void fail(route, fault, true),
      failAll: (route, fault) => fail(route, fault, false),
    },
    claimRule(route) {
      const rule = [...rules].find((candidate) => (candidate.route ?? route) === route)
      if (rule?.once) rules.delete(rule)
      return rule
    },
  }
}
