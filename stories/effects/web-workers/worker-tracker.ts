import { createFractalWorker } from '#bench/effects/fractal/use-fractal'

export type WorkerFailure = 'hangs' | 'spins' | 'throws' | 'crashes' | 'missing'

/** Creates a demo's workers and counts them, for its tests. */
export interface WorkerTracker {
  createWorker: () => Worker
  /** Each new worker fails in this way. With no argument, new workers work normally. */
  setFailure: (failure?: WorkerFailure) => void
  /** How many jobs have been sent. */
  jobs: () => number
  /** How many workers have been created and not terminated. */
  running: () => number
  /** Resolves when the threads that hang or spin have really stopped. */
  stopped: () => Promise<void>
  subscribe: (listener: () => void) => () => void
  close: () => void
}

export function createWorkerTracker(createHealthy = createFractalWorker): WorkerTracker {
  const id = String(Math.random())
  const workers = new Set<Worker>()
  const listeners = new Set<() => void>()
  let failure: WorkerFailure | undefined
  let jobs = 0

  // Deferred, because one pitfall creates its workers during a render.
  const publish = (): void => listeners.forEach((listener) => queueMicrotask(listener))

  function create(): Worker {
    if (!failure) return createHealthy()
    if (failure === 'missing') return new Worker('./no-such-worker.js', { type: 'module' })
    const name = `${failure} ${id}`
    return new Worker(new URL('./failing.worker.ts', import.meta.url), { type: 'module', name })
  }

  return {
    createWorker() {
      const worker = create()
      const [terminate, postMessage] = [
        worker.terminate.bind(worker),
        worker.postMessage.bind(worker),
      ]
      workers.add(worker)
      publish()
      return Object.assign(worker, {
        postMessage(message: { type?: string }, transfers: Transferable[]) {
          if (message.type === 'APPLY') jobs++
          postMessage(message, transfers)
        },
        terminate() {
          terminate()
          workers.delete(worker)
          publish()
        },
      })
    },
    setFailure: (next) => void (failure = next),
    jobs: () => jobs,
    running: () => workers.size,
    async stopped() {
      for (const name of ['hangs', 'spins'])
        await navigator.locks.request(`${name} ${id}`, () => null)
    },
    subscribe(listener) {
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
    close: () => workers.forEach((worker) => worker.terminate()),
  }
}
