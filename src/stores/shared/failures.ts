import type { Change, Failure } from '../../board'
import { describeChange } from '../../board/describe-change'
import { errorMessage } from '../../lib/error-message'
import { RequestError } from '../../lib/request'

export interface SaveFailure extends Failure {
  change: Change
  /** `unknown`: the server may still have saved it. `not-found`: the task no longer exists. */
  outcome: 'rejected' | 'unknown' | 'not-found'
}

export function describeError(error: unknown): string {
  return error instanceof RequestError ? error.message : `Unexpected error: ${errorMessage(error)}`
}

function outcomeOf(change: Change, error: unknown): SaveFailure['outcome'] {
  if (!(error instanceof RequestError) || error.kind !== 'status') return 'unknown'
  const { status = 0, redirected } = error
  if ((status === 404 || status === 410) && change.type === 'edit') return 'not-found'
  // A browser may resend an add by itself, and the server may redirect to the task that it made.
  if (change.type === 'add' && (status === 409 || redirected)) return 'unknown'
  // A gateway error does not tell us whether the server behind it saved the change.
  return status === 502 || status === 504 || status >= 520 ? 'unknown' : 'rejected'
}

export function saveFailure(change: Change, error: unknown): SaveFailure {
  const outcome = outcomeOf(change, error)
  const prefix = outcome === 'unknown' ? 'The server did not confirm the request to' : 'Could not'
  return {
    id: change.id,
    change,
    outcome,
    message: `${prefix} ${describeChange(change)}. ${describeError(error)}`,
  }
}
