import { isAction, type Middleware } from 'redux'
import { errorMessage } from '../../lib/error-message'
import { request, type HttpOptions } from '../../lib/request'
import { withoutSecrets } from './without-secrets'

export interface CrashReporterOptions extends HttpOptions {
  /** Where reports are posted, as JSON. */
  url: string
  /** Names of fields to leave out of the action and the state, at any depth. */
  secrets: readonly string[]
  /** The most reports that one store will send. */
  limit?: number
}

export interface CrashReport {
  message: string
  stack: string | undefined
  action: unknown
  state: unknown
}

const REPORT_FAILED = 'crashReporter/failed'

/** Matches what the reporter dispatches when a report could not be sent. */
export function isReportFailed(
  action: unknown,
): action is { type: typeof REPORT_FAILED; payload: string } {
  return isAction(action) && action.type === REPORT_FAILED
}

/** Reports and rethrows errors from reducers, thunks and later middleware. Put it first. */
export function createCrashReporter({
  url,
  secrets,
  limit = 10,
  ...http
}: CrashReporterOptions): Middleware<object, unknown> {
  return (store) => {
    // An error in a nested dispatch passes through here once for each level.
    const seen = new WeakSet<object>()
    let sent = 0
    let dispatchingFailure = false

    function dispatchFailure(cause: unknown): void {
      dispatchingFailure = true
      try {
        store.dispatch({ type: REPORT_FAILED, payload: errorMessage(cause) })
      } catch {
        // A broken store may throw on this action too. Reporting that would cause an infinite loop.
      } finally {
        dispatchingFailure = false
      }
    }

    async function report(thrown: unknown, action: unknown): Promise<void> {
      // Not `instanceof Error`: Redux Toolkit's `unwrap` throws a plain object.
      const error: Partial<Error> =
        typeof thrown === 'object' && thrown ? thrown : { message: String(thrown) }
      if (dispatchingFailure || !(sent < limit) || seen.has(error) || error.name === 'AbortError')
        return
      seen.add(error)
      sent++
      const crash: CrashReport = {
        message: error.message ?? JSON.stringify(withoutSecrets(error, secrets)),
        stack: error.stack,
        action,
        state: store.getState(),
      }
      await request(url, { ...http, method: 'POST', body: withoutSecrets(crash, secrets) })
    }

    return (next) => (action) => {
      const onError = (error: unknown): void => void report(error, action).catch(dispatchFailure)
      try {
        const result = next(action)
        // An async thunk rejects instead. Return the original promise, which may have an `abort`.
        if (result instanceof Promise) result.catch(onError)
        return result
      } catch (error) {
        onError(error)
        throw error
      }
    }
  }
}
