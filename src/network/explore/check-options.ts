import type { ExploreOptions } from './options'

const LEAST = { maxRuns: 1, maxRequests: 1, timeoutMs: 1, maxFaults: 0, maxTimerMs: 0 }

const isFault = (value: unknown): boolean =>
  typeof value === 'function' && Reflect.apply(value, undefined, []) instanceof Response

/** Refuses the mistakes that would otherwise let a test pass without trying what it asked for. */
export function checkOptions<Route extends string>(options: ExploreOptions<Route>): void {
  for (const [name, minimum] of Object.entries(LEAST)) {
    const value: unknown = Reflect.get(options, name)
    if (value === undefined || (typeof value === 'number' && value >= minimum)) continue
    throw new RangeError(`${name} must be a number, and at least ${minimum}.`)
  }
  for (const name of ['faults', 'responseFaults'] as const) {
    const value: unknown = options[name] ?? []
    if (Array.isArray(value) && value.every(isFault)) continue
    throw new TypeError(`${name} must be an array such as [faults.status(500), faults.drop()].`)
  }
}
