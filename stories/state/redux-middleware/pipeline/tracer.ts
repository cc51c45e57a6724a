import { isAction, type Middleware } from 'redux'
import { errorMessage } from '#src/lib/error-message'
import type { CardState } from '../card'
import { createFeed, type Feed } from '../feed'

export const STAGES = ['Crash reporter', 'Thunk', 'Logger', 'Reducer'] as const
export type Stage = (typeof STAGES)[number]

/** What happened to one dispatch. */
export interface Trace {
  /** Its place in the order of dispatch. A thunk starts before what it dispatches, and ends after. */
  id: number
  label: string
  reached: Stage[]
  error?: string
  before: CardState
  after: CardState
}

interface Tracer {
  traces: Feed<Trace>
  /** A middleware that records which dispatches reach `stage`. One goes before each stage. */
  traceStage: (stage: Stage) => Middleware<object, CardState>
}

export function createTracer(): Tracer {
  const traces = createFeed<Trace>()
  // A stack, because a thunk dispatches during its own dispatch.
  const open: Stage[][] = []
  let count = 0

  const start: Middleware<object, CardState> = (store) => (next) => (action) => {
    const reached: Stage[] = [STAGES[0]]
    const label = isAction(action) ? action.type : 'a function'
    const trace = { id: count++, label, reached, before: store.getState() }
    let error: string | undefined
    open.push(reached)
    try {
      return next(action)
    } catch (thrown) {
      error = errorMessage(thrown)
      throw thrown
    } finally {
      open.pop()
      traces.add({ ...trace, error, after: store.getState() })
    }
  }

  function traceStage(stage: Stage): Middleware<object, CardState> {
    if (stage === STAGES[0]) return start
    return () => (next) => (action) => {
      open.at(-1)?.push(stage)
      return next(action)
    }
  }
  return { traces, traceStage }
}
