import { proxy, wrap } from 'comlink'

/** What a worker gives to Comlink's `expose`. It should await `report` now and then, with 0 to 1. */
export type WorkerJob<Input, Output> = (
  input: Input,
  report: (progress: number) => Promise<void>,
) => Promise<Output>

interface Run<Input> {
  createWorker: () => Worker
  input: Input
  signal: AbortSignal
  onProgress: (progress: number) => void
}

export interface Runner<Input, Output> {
  run: (run: Run<Input>) => Promise<Output>
  dispose: () => void
}

interface Connection<Input, Output> {
  worker: Worker
  call: WorkerJob<Input, Output>
  /** Called if the worker fails outside a call. Comlink alone would wait for ever. */
  onCrash?: (error: Error) => void
}

function connect<Input, Output>(worker: Worker): Connection<Input, Output> {
  // Types cannot be checked across threads, so this trusts the caller's.
  const call = wrap(worker) as unknown as WorkerJob<Input, Output>
  const connection: Connection<Input, Output> = { worker, call }
  worker.addEventListener('error', (event: Event) => {
    event.preventDefault()
    const cause = event instanceof ErrorEvent ? event.message : 'Its script could not be loaded.'
    connection.onCrash?.(new Error(`The worker failed. ${cause}`))
  })
  return connection
}

/** Runs jobs on one worker. The worker is reused only after a job that succeeded. */
export function createRunner<Input, Output>(): Runner<Input, Output> {
  let idle: Connection<Input, Output> | undefined

  async function run({ createWorker, input, signal, onProgress }: Run<Input>): Promise<Output> {
    const connection = idle ?? connect<Input, Output>(createWorker())
    const { worker, call } = connection
    idle = undefined
    // A busy worker reads no messages, so it cannot be asked to stop.
    const terminate = (): void => worker.terminate()
    signal.addEventListener('abort', terminate)
    const report = proxy((progress: number) => Promise.resolve(progress).then(onProgress))
    try {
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
