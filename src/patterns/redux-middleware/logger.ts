import { isAction, type Action, type Middleware } from 'redux'

export interface LogEntry<State> {
  action: Action
  before: State
  after: State
  /** Whether the reducer, or a middleware after the logger, threw. */
  threw: boolean
}

export interface LoggerOptions<State> {
  /** Where entries go. The default is the console. */
  write?: (entry: LogEntry<State>) => void
  /** Return false to leave an action out. */
  filter?: (action: Action) => boolean
}

function writeToConsole({ action, threw, ...states }: LogEntry<unknown>): void {
  console.log(threw ? `${action.type} threw` : action.type, { action, ...states })
}

/** Logs each action with the state before and after it. Put it last. */
export function createLogger<State>({
  write = writeToConsole,
  filter = () => true,
}: LoggerOptions<State> = {}): Middleware<object, State> {
  return (store) => (next) => (action) => {
    // Anything can be dispatched, such as a thunk, so `action` is unknown until it is checked.
    if (!isAction(action) || !filter(action)) return next(action)

    const before = store.getState()
    let threw = true
    try {
      const result = next(action)
      threw = false
      return result
    } finally {
      write({ action, before, after: store.getState(), threw })
    }
  }
}
