import type { StateCreator } from 'zustand'
import type { Observer, Wrap } from './observer'
import { brief, logChanges } from './trace'

type State = Record<string, unknown>
type Create = () => (initializer: StateCreator<State>) => unknown

/** A middleware that logs each call of an action, and each change of state. */
function withLog(initializer: StateCreator<State>, { log }: Observer): StateCreator<State> {
  function logCalls([name, value]: [string, unknown]): [string, unknown] {
    if (typeof value !== 'function') return [name, value]
    // Without the event, which an action that is passed to onClick gets and ignores.
    const { length } = value
    function action(...args: unknown[]): unknown {
      log('action', `${name}(${args.slice(0, length).map(brief).join(', ')})`)
      return Reflect.apply(value as () => unknown, undefined, args)
    }
    return [name, action]
  }

  return (set, get, api) => {
    log('store', 'created')
    const initial = initializer(set, get, api)
    api.subscribe((state, previous) => logChanges(log, state, previous))
    return Object.fromEntries(Object.entries(initial).map(logCalls))
  }
}

export const wrapZustand: Wrap<Record<'create' | 'createStore', Create>> = (real, observer) => ({
  create: () => (initializer) => real.create()(withLog(initializer, observer)),
  createStore: () => (initializer) => real.createStore()(withLog(initializer, observer)),
})
