import { HttpResponse } from 'msw'
import type { Activity } from './activity'
import { isInFlight, type Call } from './call'
import {
  createControls,
  type Controls,
  type ControlsOptions,
  type Rule,
  type Stage,
} from './controls'
import type { Fault } from './faults'
import { createRequestLog, type RequestLog } from './request-log'
import { latency } from './timing'

/** What the network does to one request, whatever a test does to it. */
export interface Conditions {
  /** The delay on the way to the server, and again on the way back. */
  oneWayMs: number
  fault?: Fault
}

/** One request on its way through the pipeline. */
export interface Exchange {
  id: number
  call: Call
  /** The rules that have let it through, which do not stop it again at a second handler. */
  passed: Set<Rule>
}

export interface Delivery {
  route: string
  /** The text that was sent. */
  body: string
  /** Runs the route's handler. */
  respond: () => Promise<Response | undefined>
  /** Called when the request starts to wait, for a test or for the network's delay. */
  onPause?: () => void
}

/** Is shown each request that arrives, and may add a rule or replace the conditions. */
export type Inspect = (
  call: Call,
  body: string,
) => { rule: Rule; conditions?: Conditions } | undefined

export interface PipelineOptions extends ControlsOptions {
  activity: Activity
  conditions?: () => Conditions
  /** Applies to every request, ahead of the test's own rules. */
  gate?: Rule
  inspect?: Inspect
}

/** Takes a request past the rules to its handler, and the response past them again. */
export interface Pipeline<Route extends string> {
  controls: Controls<Route>
  log: RequestLog
  /** Logs a call, and keeps its entry up to date. */
  open: (call: Call, path: string) => Exchange
  serve: (exchange: Exchange, delivery: Delivery) => Promise<Response | undefined>
}

/** Makes `activity` wait for a call whenever it is in flight. */
export function waitForCall(activity: Activity, call: Call): void {
  const sync = (): void =>
    isInFlight(call) ? activity.start(call, `${call.method} ${call.url}`) : activity.end(call)
  call.subscribe(sync)
  sync()
}

export const isPassthrough = (response: Response): boolean =>
  response.headers.get('x-msw-intention') === 'passthrough'

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

export function createPipeline<Route extends string>(options: PipelineOptions): Pipeline<Route> {
  const { activity, gate } = options
  const log = createRequestLog()
  const { controls, claimRule } = createControls<Route>(options)

  function open(call: Call, path: string): Exchange {
    const id = log.entries().length + 1
    const { method, url, state } = call
    const exchange: Exchange = { id, call, passed: new Set() }
    let { outcome } = state
    log.add({ id, method, url, path, applied: false, outcome })
    call.subscribe(() => {
      if (state.outcome === outcome) return
      outcome = state.outcome
      log.update(id, state.status === undefined ? { outcome } : { outcome, status: state.status })
      // Its resolver may never end, and nobody is waiting for it now.
      if (outcome === 'aborted') activity.end(exchange)
    })
    return exchange
  }

  async function serve(exchange: Exchange, delivery: Delivery): Promise<Response | undefined> {
    const { id, call, passed } = exchange
    const { route, body, respond, onPause } = delivery
    // Already aborted, as StrictMode's first request is. It must not use up a hold or a failure.
    if (call.state.outcome === 'aborted' && passed.size === 0) return HttpResponse.error()

    log.update(id, { route, body: parseJson(body), outcome: call.state.outcome })
    const inspected = options.inspect?.(call, body)
    const rules = [gate, inspected?.rule, claimRule(route)].filter((rule) => rule !== undefined)
    const conditions = inspected?.conditions ?? options.conditions?.() ?? { oneWayMs: 0 }
    const resume = (): void => activity.start(exchange, `${call.method} ${call.url}`)

    async function pass(stage: Stage): Promise<Fault | undefined> {
      if (conditions.oneWayMs > 0) onPause?.()
      await latency(conditions.oneWayMs)
      for (const rule of rules) {
        const decide = rule[stage]
        const entry = log.entries()[id - 1]
        if (!decide || !entry || (stage === 'request' && passed.has(rule))) continue
        passed.add(rule)
        onPause?.()
        call.update({ held: true })
        activity.end(exchange)
        const fault = await decide(entry, call)
        resume()
        call.update({ held: false })
        if (fault) return fault
      }
      return undefined
    }

    resume()
    try {
      const requestFault = (await pass('request')) ?? conditions.fault
      if (requestFault) return requestFault()

      const answer = respond()
      // MSW answers a resolver's error with a 500, which can be held like any response.
      const passedOn = await answer.then(
        (response) => !response || isPassthrough(response),
        () => false,
      )
      if (passedOn || log.entries()[id - 1]?.passedOn) log.update(id, { passedOn })
      if (passedOn) return await answer
      log.update(id, { applied: true })
      return (await pass('reply'))?.() ?? (await answer)
    } finally {
      activity.end(exchange)
    }
  }

  return { controls, log, open, serve }
}
