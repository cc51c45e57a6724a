import { LONGEST_TIMER_MS } from '../lib/longest-timer'

// Captured before a fake clock can replace them: the network itself always runs on real time.
const realSetTimeout = globalThis.setTimeout.bind(globalThis)
const realClearTimeout = globalThis.clearTimeout.bind(globalThis)
const realSetImmediate = 'setImmediate' in globalThis ? setImmediate : undefined

/** Whether Vitest, Jest or Sinon has replaced `setTimeout`. */
export const timersAreFake = (): boolean => 'clock' in setTimeout

export const importedWithFakeTimers = timersAreFake()

export interface Deferred<T> {
  promise: Promise<T>
  resolve: (value: T) => void
}

export function deferred<T = void>(): Deferred<T> {
  let resolve!: (value: T) => void
  const promise = new Promise<T>((settle) => (resolve = settle))
  return { promise, resolve }
}

export async function latency(ms: number): Promise<void> {
  if (ms > 0) await new Promise((resolve) => realSetTimeout(resolve, ms))
}

/** Calls back after `ms` of real time, unless the returned function is called first. */
export function startTimer(ms: number, callback: () => void): () => void {
  const timer = realSetTimeout(callback, Math.min(ms, LONGEST_TIMER_MS))
  return () => realClearTimeout(timer)
}

/** Rejects with `problem()` if the promise takes longer than `ms`. */
export function withTimeout<T>(promise: Promise<T>, ms: number, problem: () => string): Promise<T> {
  return new Promise((resolve, reject) => {
    const cancel = startTimer(ms, () => reject(new Error(problem())))
    promise.finally(cancel).then(resolve, reject)
  })
}

// Streams and MSW's interceptors hand work on through a few tasks, however slow the machine is.
const HOPS = 10

function nextMessage(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel()
  return new Promise((resolve) => {
    port1.onmessage = resolve
    port2.postMessage(null)
  }).finally(() => port1.close())
}

let ownImmediates = 0

/** In Node, React renders in immediates, and a long render takes any number of them. */
async function immediatesDone(schedule: typeof setImmediate): Promise<void> {
  for (let quietHops = 0; quietHops < HOPS;) {
    ownImmediates++
    await new Promise<void>((resolve) =>
      schedule(() => {
        ownImmediates--
        resolve()
      }),
    )
    const queued = process.getActiveResourcesInfo().filter((kind) => kind === 'Immediate')
    quietHops = queued.length > ownImmediates ? 0 : quietHops + 1
  }
}

/** Resolves once the page has run the work that is queued now, and the work which that queues. */
export async function pageIdle(): Promise<void> {
  // Some stores notify their subscribers from a zero-delay timer.
  await new Promise((resolve) => realSetTimeout(resolve, 0))
  // React renders and runs effects in ordinary tasks, and a background task waits for all of those.
  if ('scheduler' in globalThis) await scheduler.postTask(() => null, { priority: 'background' })
  else if (realSetImmediate && isNode()) await immediatesDone(realSetImmediate)
  else for (let hop = 0; hop < HOPS; hop++) await nextMessage()
}

const isNode = (): boolean => 'process' in globalThis && 'getActiveResourcesInfo' in process
