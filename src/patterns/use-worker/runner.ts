import { proxy, wrap } from 'comlink'
import { LONGEST_TIMER_MS } from '../../lib/longest-timer'

/** What a worker gives to Comlink's `expose`. It should await `report` now and then, with 0 to 1. */
export type WorkerJob<Input, Output> = (
  input: Input,
  report: (progress: number) => Promise<void>,
) => Promise<Output>

interface Run<Input> {
  createWorker: () => Worker
  input: Input
  signal: AbortSignal
  startTimeoutMs: number
  onProgress: (progress: number) => void
}

export interface Runner<Input, Output> {
  run: (run: Run<Input>) => Promise<Output>
  dispose: () => void
}

interface Connection<Input, Output> {
  worker: Worker
  call: WorkerJob<Input, Output>
  /** Resolves if the worker is listening, and otherwise never settles. */
  ping: () => Promise<unknown>
  /** Called if the worker fails outside a call. Comlink alone would wait for ever. */
  onCrash?: (error: Error) => void
}

function connect<Input, Output>(worker: Worker): Connection<Input, Output> {
  // Types cannot be checked across threads, so this trusts the caller's.
  const call = wrap(worker) as unknown as WorkerJob<Input, Output>
  // Through Comlink, reading any property is a round trip.
  const ping = (): Promise<unknown> => Promise.resolve(call.name)
  const connection: Connection<Input, Output> = { worker, call, ping }
  worker.addEventListener('error', (event: Event) => {
    event.preventDefault()
    const cause = event instanceof ErrorEvent ? event.message : 'Its script could not be loaded.'
    connection.onCrash?.(new Error(`The worker failed. ${cause}`))
  })
  worker.addEventListener('messageerror', () => {
    connection.onCrash?.(new Error('The worker’s result could not be read.'))
  })
  return connection
}

const PING_INTERVAL_MS = 50

/** A worker that awaits something before it calls `expose` loses every message until then. */
function whenExposed<Input, Output>(
  connection: Connection<Input, Output>,
  { signal, startTimeoutMs }: Run<Input>,
): Promise<unknown> {
  let pings: ReturnType<typeof setInterval> | undefined
  let deadline: ReturnType<typeof setTimeout> | undefined
  return new Promise((resolve, reject) => {
    const ping = (): void => void connection.ping().then(resolve, reject)
    const giveUp = (): void =>
      reject(new Error(`The worker did not call "expose" within ${startTimeoutMs / 1000} s.`))
    connection.onCrash = reject
    signal.addEventListener('abort', () => reject(new Error('The job was cancelled.')))
    pings = setInterval(ping, PING_INTERVAL_MS)
    if (startTimeoutMs > 0)
      deadline = setTimeout(giveUp, Math.min(startTimeoutMs, LONGEST_TIMER_MS))
    ping()
  }).finally(() => {
    clearInterval(pings)
    clearTimeout(deadline)
  })
}

/** Runs jobs on one worker. The worker is reused only after a job that succeeded. */
export function createRunner<Input, Output>(): Runner<Input, Output> {
  let idle: Connection<Input, Output> | undefined

  async function run(options: Run<Input>): Promise<Output> {
    const { createWorker, input, signal, onProgress } = options
    const isNew = !idle
    const connection = idle ?? connect<Input, Output>(createWorker())
    const { worker, call } = connection
    idle = undefined
    // A busy worker reads no messages, so it cannot be asked to stop.
    const terminate = (): void => worker.terminate()
    signal.addEventListener('abort', terminate)
    const report = proxy((progress: number) => Promise.resolve(progress).then(onProgress))
    try {
      if (isNew) await whenExposed(connection, options)
      const output = await new Promise<Output>((resolve, reject) => {
        connection.onCrash = reject
        call(input, report).then(resolve, reject)
      })
      signal.throwIfAborted()
      idle = connection
      idle.onCrash = dispose
      return output
    } catch (error) {
      terminate()
      throw error
    } finally {
      signal.removeEventListener('abort', terminate)
    }
  }

  function dispose(): void {
    idle?.worker.terminate()
    idle = undefined
  }

  return { run, dispose }
}
