import { withoutActWarnings } from '../act-environment'
import { createActivity } from '../activity'
import { bullets, createControlledNetwork, DEFAULT_TIMEOUT_MS } from '../control-network'
import type { Stage } from '../controls'
import type { Fault } from '../faults'
import { formatRequest, type LoggedRequest } from '../request-log'
import { deferred, pageIdle, startTimer, timersAreFake, withTimeout } from '../timing'
import type { ExploreOptions } from './options'
import { createQueue } from './queue'
import { sameMove, type Chooser, type Step } from './steps'
import { watchTimers } from './watch-timers'

/** A step that a run took. */
export interface Taken {
  step: Step
  offered: Step[]
  request: LoggedRequest
  /** Rises in the order that requests were sent. */
  order: number
  fault?: Fault
}

export interface Run {
  taken: Taken[]
  /** What the test threw, and the requests and the longer timer that were waiting then. */
  failure?: { error: unknown; undelivered: LoggedRequest[]; skippedTimerMs?: number }
  /** Whether any request reached a route. */
  reachedRoute: boolean
  describeSeen: () => string
  /** Takes this run's handlers out of the way of the next. */
  close: () => void
}

/** Runs the test once. It rejects only if the run could not be carried out. */
export async function runOnce<Route extends string>(
  options: ExploreOptions<Route>,
  choose: Chooser,
): Promise<Run> {
  const { maxFaults = 1, maxRequests = 100, maxTimerMs = 500, advanceTimers } = options
  const { timeoutMs = DEFAULT_TIMEOUT_MS } = options
  const faults: Record<Stage, readonly Fault[] | undefined> = {
    request: options.faults,
    reply: options.responseFaults,
  }
  const activity = createActivity()
  const queue = createQueue()
  const { network, describeSeen } = createControlledNetwork(
    options.routes(),
    options,
    { ...activity, settled: quiet },
    queue.gate,
  )
  const timers = watchTimers(activity, maxTimerMs, timeoutMs)
  const taken: Taken[] = []
  // Apart from the test's own errors, which the test could catch or be blamed for.
  const broken = deferred<{ problem: unknown }>()
  let delivery: Promise<void> | undefined
  let deliveries = 0
  let deliveryHasBegun = false
  let ended = false
  let cancelWatchdog = (): void => undefined

  const undelivered = (): LoggedRequest[] => queue.waiting().map(({ request }) => request)
  const lastRequests = (): string => bullets(network.requests().slice(-5).map(formatRequest))

  async function advanceFakeTimers(): Promise<void> {
    const ms = timers.shortest()
    if (ms === undefined) return
    if (!advanceTimers) {
      throw new Error(
        `Timers are fake, and one of ${ms} ms is waiting. ` +
          'Give exploreNetwork `advanceTimers: vi.advanceTimersByTime`, or the like.',
      )
    }
    await advanceTimers(Math.max(ms, 1))
  }

  async function quiet(): Promise<void> {
    if (advanceTimers && timersAreFake() && !timers.fake) {
      throw new Error('Turn fake timers on before calling exploreNetwork, not inside its test.')
    }
    const settled = activity.settled().then(() => true)
    const isSettled = (): Promise<boolean> => Promise.race([settled, pageIdle().then(() => false)])
    while (timers.fake && !ended && !(await isSettled())) await advanceFakeTimers()
    await settled
  }

  function withFaults(step: Step): Step[] {
    const allowed = taken.filter(({ fault }) => fault).length < maxFaults
    const failures = allowed ? (faults[step.stage] ?? []) : []
    return [step, ...failures.map((_, fault) => ({ ...step, fault }))]
  }

  async function takeSteps(inOrder: boolean): Promise<void> {
    for (;;) {
      await quiet()
      if (ended) return
      if (network.requests().length > maxRequests) {
        throw new Error(
          `The client never stops requesting: it sent more than ${maxRequests} requests ` +
            `(maxRequests) in one run. Turn off its polling, or limit its retries. ` +
            `The last were:${lastRequests()}`,
        )
      }
      const waiting = queue.waiting()
      const [first, ...others] = waiting.flatMap(({ step }) => withFaults(step))
      if (!first) return
      const step = inOrder ? first : choose([first, ...others])
      const fault = step.fault === undefined ? undefined : faults[step.stage]?.[step.fault]
      for (const { request, order, decide } of waiting.filter((it) => sameMove(it.step, step))) {
        if (!inOrder) taken.push({ step, offered: [first, ...others], request, order, fault })
        deliveryHasBegun = true
        decide(fault)
      }
    }
  }

  const neverQuiet = (): string =>
    `The client never stops: it was not quiet within ${timeoutMs} ms (timeoutMs). ` +
    'Turn off its polling, lower `maxTimerMs` below a timer that repeats, or `ignore` a request ' +
    `that never ends.\nStill waiting for:${bullets(activity.pending()) || ' its next request.'}` +
    `\nThe last requests were:${lastRequests() || ' none.'}`

  const drain = (inOrder: boolean): Promise<void> =>
    withoutActWarnings(withTimeout(takeSteps(inOrder), timeoutMs, neverQuiet))

  // A test that awaits a response before delivering it would hang, with no clue as to why.
  function startWatchdog(): void {
    if (ended) return
    cancelWatchdog = startTimer(timeoutMs, () => {
      if (undelivered().length === 0) {
        startWatchdog()
        return
      }
      const problem = new Error(
        `The test has gone ${timeoutMs} ms (timeoutMs) without calling deliverAll(), and nothing ` +
          `is answered until it does. Waiting:${bullets(undelivered().map(formatRequest))}`,
      )
      broken.resolve({ problem })
    })
  }

  async function deliver(inOrder: boolean): Promise<void> {
    cancelWatchdog()
    if (!inOrder) deliveries++
    deliveryHasBegun = false
    try {
      await drain(inOrder)
    } catch (problem) {
      broken.resolve({ problem })
      throw problem
    } finally {
      delivery = undefined
      startWatchdog()
    }
  }

  async function test(): Promise<Pick<Run, 'failure'> | { problem: unknown }> {
    try {
      await options.test({
        ...network,
        deliverAll: () => (delivery ??= deliver(false)),
        deliverInOrder: () => (delivery ??= deliver(true)),
      })
    } catch (error) {
      // In `Promise.all([save(), network.deliverAll()])`, a response can fail the test midway.
      if (deliveryHasBegun) await delivery
      if (!delivery) {
        return { failure: { error, undelivered: undelivered(), skippedTimerMs: timers.skipped() } }
      }
    }
    if (delivery) return { problem: new Error('The test must await network.deliverAll().') }
    if (deliveries === 0) return { problem: new Error('The test never called deliverAll().') }
    return {}
  }

  try {
    await options.install(network.handlers)
    startWatchdog()
    const outcome = await Promise.race([broken.promise, test()])
    cancelWatchdog()
    await options.cleanup?.()
    if ('problem' in outcome) throw outcome.problem
    const reachedRoute = network.requests().length > 0
    // What this run left unfinished must not turn up in the next.
    await drain(true)
    return { taken, ...outcome, reachedRoute, describeSeen, close: network.close }
  } finally {
    ended = true
    cancelWatchdog()
    timers.stop()
    queue.open()
  }
}
