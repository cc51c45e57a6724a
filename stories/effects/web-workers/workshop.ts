import { createFractalWorker } from '#bench/effects/fractal/use-fractal'

export type WorkerFault = 'hangs' | 'spins' | 'throws' | 'crashes' | 'missing'

/** Makes a demo's workers, and keeps an eye on them. */
export interface Workshop {
  createWorker: () => Worker
  /** Each worker from now on has this fault. Without one, they draw. */
  setFault: (fault?: WorkerFault) => void
  /** How many jobs have been sent. */
  jobs: () => number
  /** How many workers have been made and not told to terminate. */
  alive: () => number
  /** Resolves when the threads that hang or spin have really gone. */
  gone: () => Promise<void>
  subscribe: (listener: () => void) => () => void
  close: () => void
}

export function createWorkshop(createSound = createFractalWorker): Workshop {
  const id = String(Math.random())
  const workers = new Set<Worker>()
  const listeners = new Set<() => void>()
  let fault: WorkerFault | undefined
  let jobs = 0

  // Later, because one pitfall makes its workers during a render.
  const publish = (): void => listeners.forEach((listener) => queueMicrotask(listener))

  function create(): Worker {
    if (!fault) return createSound()
    if (fault === 'missing') return new Worker('./no-such-worker.js', { type: 'module' })
    const name = `${fault} ${id}`
    return new Worker(new URL('./faulty.worker.ts', import.meta.url), { type: 'module', name })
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
    setFault: (next) => void (fault = next),
    jobs: () => jobs,
    alive: () => workers.size,
    async gone() {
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
