// Captured before `withClock` can replace it: the network itself always runs on real time.
const realSetTimeout = globalThis.setTimeout.bind(globalThis)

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

function nextMessage(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel()
  return new Promise((resolve) => {
    port1.onmessage = resolve
    port2.postMessage(null)
  }).finally(() => port1.close())
}

/** Resolves once the page has run the work that is queued now, and the work which that queues. */
export async function pageIdle(): Promise<void> {
  // Some stores notify their subscribers from a zero-delay timer.
  await new Promise((resolve) => realSetTimeout(resolve, 0))
  // React renders and runs effects in ordinary tasks, and a background task waits for all of those.
  if ('scheduler' in globalThis) await scheduler.postTask(() => null, { priority: 'background' })
  else for (let hop = 0; hop < 10; hop++) await nextMessage()
}
