const FLAG = 'IS_REACT_ACT_ENVIRONMENT'

let waits = 0
let wasOn = false

/**
 * Tells React not to expect `act` until the promise settles, as Testing Library's `waitFor` does.
 * `act` itself would hold renders back, and with them the requests that their effects start.
 */
export async function withoutActWarnings<T>(promise: Promise<T>): Promise<T> {
  waits++
  if (Reflect.get(globalThis, FLAG) === true) {
    wasOn = true
    Reflect.set(globalThis, FLAG, false)
  }
  try {
    return await promise
  } finally {
    if (--waits === 0 && wasOn) {
      wasOn = false
      Reflect.set(globalThis, FLAG, true)
    }
  }
}
