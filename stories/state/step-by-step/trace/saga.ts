import type createSagaMiddleware from 'redux-saga'
import type { Action } from 'redux'
import { delay, takeEvery, takeLatest, takeLeading } from 'redux-saga/effects'
import type { Wrap } from './observer'
import { brief } from './trace'

interface Effect {
  type: string
  payload: { fn?: { name: string }; args?: unknown[]; action?: Action; pattern?: unknown }
}

// These are calls to functions of the library, whose names the build minifies.
const HELPERS = new Map<unknown, string>([
  [delay(0).payload.fn, 'delay'],
  [takeEvery('*', brief).payload.fn, 'takeEvery'],
  [takeLatest('*', brief).payload.fn, 'takeLatest'],
  [takeLeading('*', brief).payload.fn, 'takeLeading'],
])

function describe({ type, payload: { fn, args = [], action, pattern } }: Effect): string {
  const helper = HELPERS.get(fn)
  if (helper) return `${helper}(${brief(args[0])})`
  const name = type === 'ACTION_CHANNEL' ? 'actionChannel' : type.toLowerCase()
  return `${name}(${fn?.name ?? action?.type ?? (typeof pattern === 'string' ? pattern : '')})`
}

export const wrapSaga: Wrap<{ default: typeof createSagaMiddleware }> = (real, { log }) => ({
  default(options) {
    const running = new Map<number, string>()
    function logEnd(id: number, how: string): void {
      const effect = running.get(id)
      if (effect) log('effect', `${effect} ${how}`)
      running.delete(id)
    }
    return real.default({
      ...options,
      sagaMonitor: {
        effectTriggered({ effectId, effect }: { effectId: number; effect: Effect | Generator }) {
          // Each side of a typed race is a generator, whose own effect follows.
          if (!('payload' in effect)) return
          running.set(effectId, describe(effect))
          log('effect', describe(effect))
        },
        effectResolved: (id) => running.delete(id),
        effectRejected: (id) => logEnd(id, 'throws'),
        effectCancelled: (id) => logEnd(id, 'is cancelled'),
      },
    })
  },
})
