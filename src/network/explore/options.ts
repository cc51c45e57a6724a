import type { RequestHandler } from 'msw'
import type { ControlledNetwork, ControlOptions, Routes } from '../control-network'
import type { Fault } from '../faults'
import type { LoggedRequest } from '../request-log'

/** A network on which every request waits until the test delivers it. */
export interface ExploredNetwork<Route extends string = string> extends ControlledNetwork<Route> {
  /** Lets every request through in this run's order, and resolves when all is quiet. */
  deliverAll: () => Promise<void>
  /** The same, but always in the order sent and with no faults. It is for setting the scene. */
  deliverInOrder: () => Promise<void>
}

export interface ExploreOptions<Route extends string = string> extends Omit<
  ControlOptions,
  'conditions'
> {
  /** Called afresh for each run. Reset the server's data here. */
  routes: () => Routes<Route>
  /** Gives each run's handlers to MSW. */
  install: (handlers: RequestHandler[]) => unknown
  /** Acts, calls `deliverAll`, and throws if the result is wrong. */
  test: (network: ExploredNetwork<Route>) => unknown
  /** Called after each run, since `afterEach` is not. Unmount here. */
  cleanup?: () => unknown
  /** Each is tried on each request, before the server acts on it. */
  faults?: readonly Fault[]
  /** Each is tried on each response, after the server has acted. */
  responseFaults?: readonly Fault[]
  /** The most faults in one run. 1 by default. */
  maxFaults?: number
  /** If there are more orders than this, this many are sampled. 500 by default. */
  maxRuns?: number
  /** Picks the sample. 1 by default. */
  seed?: number
  /** Runs only this order, from the error of an earlier failure. */
  replay?: string
  /** A client that sends more than this in one run is taken never to stop. 100 by default. */
  maxRequests?: number
  /** A timer of up to this long, such as a debounce, is waited for. 500 by default. */
  maxTimerMs?: number
  /** With fake timers, the function that advances them, such as `vi.advanceTimersByTime`. */
  advanceTimers?: (ms: number) => unknown
  /** What a failure calls a request. By default, its method, path and JSON body. */
  label?: (request: LoggedRequest) => string
  /** Stops before the next run. Pass the test's own, so that nothing outlives a timeout. */
  signal?: AbortSignal
}

export interface ExploreResult {
  /** How many orders passed. No order is run twice. */
  runs: number
  /** Whether those were all the orders that there are. */
  exhaustive: boolean
}
