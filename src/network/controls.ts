import type { Call } from './call'
import type { Fault } from './faults'
import type { LoggedRequest } from './request-log'
import { deferred } from './timing'

/** A request that a test has paused. */
export interface Hold {
  /** Resolves when a request has been paused here. */
  reached: Promise<LoggedRequest>
  /** Resumes it, and resolves when the client has handled the result. */
  release: () => Promise<void>
  /** Responds with this failure instead, and resolves when the client has handled it. */
  fail: (fault: Fault) => Promise<void>
}

/** Before the server acts on the request, or after. */
export type Stage = 'request' | 'reply'

/** A request that waits for `takeOver`'s caller to decide. */
export interface HeldRequest {
  request: LoggedRequest
  stage: Stage
  /** Resumes it, or responds with this failure. */
  decide: (fault?: Fault) => void
}

/** What a test can do to the requests whose handlers are named `Route`. */
export interface Controls<Route extends string> {
  /** Pauses the next request before the server handles it. */
  holdNextRequest: (route: Route) => Hold
  /** Lets the server handle the next request, and pauses its response. */
  holdNextResponse: (route: Route) => Hold
  /** @deprecated Use `holdNextResponse`. */
  holdNextReply: (route: Route) => Hold
  /** Pauses every request until the hold ends. This is how a story stays in its loading state. */
  holdAll: (route: Route) => Hold
  /** Fails the next request in this way. The server does not handle it. */
  failNext: (route: Route, fault: Fault) => void
  /** Does that to every request, until the returned function is called. */
  failAll: (route: Route, fault: Fault) => () => void
  /** Pauses every request, and then its response, until `end` resumes them all. */
  takeOver: (onChange?: () => void) => { waiting: () => HeldRequest[]; end: () => void }
}

type Decide = (request: LoggedRequest, call: Call) => Promise<Fault | undefined>

/** Decides, at either stage, whether a request continues or fails. No `route` means all routes. */
export type Rule = { route?: string; once?: boolean } & Partial<Record<Stage, Decide>>

export interface ControlsOptions {
  routes: string[]
  settled: () => Promise<void>
  /** Wraps a wait for a request. `problem` says what is wrong if it never ends. */
  wait: <T>(promise: Promise<T>, problem: () => string) => Promise<T>
  /** The requests so far, for the message of a hold that nothing reached. */
  describeSeen: () => string
}

export function createControls<Route extends string>(
  options: ControlsOptions,
): { controls: Controls<Route>; claimRule: (route: string) => Rule | undefined } {
  const { routes, settled, wait, describeSeen } = options
  const rules = new Set<Rule>()

  function add(rule: Rule & { route: Route }): Rule {
    if (!routes.includes(rule.route)) {
      throw new Error(`There is no route "${rule.route}". The routes are: ${routes.join(', ')}.`)
    }
    rules.add(rule)
    return rule
  }

  function hold(route: Route, stage: Stage, once: boolean): Hold {
    const arrival = deferred<LoggedRequest>()
    const decision = deferred<Fault | undefined>()
    let isReached = false
    const rule = add({
      route,
      once,
      [stage](entry: LoggedRequest) {
        isReached = true
        arrival.resolve(entry)
        return decision.promise
      },
    })
    const notReached = (): string =>
      `No "${route}" request has reached this hold.\n${describeSeen()}`

    async function end(fault?: Fault): Promise<void> {
      // A request that is still in flight must reach the hold before the hold is removed.
      await settled()
      if (once && !isReached) throw new Error(notReached())
      rules.delete(rule)
      decision.resolve(fault)
      await settled()
    }
    return {
      // A getter, so that the time limit starts when the test starts to wait.
      get reached() {
        return wait(arrival.promise, notReached)
      },
      release: () => end(),
      fail: end,
    }
  }

  function fail(route: Route, fault: Fault, once: boolean): () => void {
    const rule = add({ route, once, request: () => Promise.resolve(fault) })
    return () => rules.delete(rule)
  }

  function takeOver(onChange?: () => void): ReturnType<Controls<Route>['takeOver']> {
    const waiting = new Set<HeldRequest>()
    const stopAt = (stage: Stage) => (request: LoggedRequest) => {
      const decision = deferred<Fault | undefined>()
      const entry: HeldRequest = {
        request,
        stage,
        decide(fault) {
          waiting.delete(entry)
          decision.resolve(fault)
          onChange?.()
        },
      }
      if (rules.has(rule)) waiting.add(entry)
      else entry.decide()
      onChange?.()
      return decision.promise
    }
    const rule: Rule = { request: stopAt('request'), reply: stopAt('reply') }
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
      // eslint-disable-next-line @typescript-eslint/no-deprecated -- this defines the released alias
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
