import type { Change, Failure } from '../../board'
import { describeChange } from '../../board/describe-change'
import { errorMessage } from '../../lib/error-message'
import { RequestError } from '../../lib/request'
import { findTask, type RowSources } from './rows'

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
  if (error.status === 404 && change.type === 'edit') return 'not-found'
  // A gateway error does not tell us whether the server behind it saved the change.
  return error.status === 502 || error.status === 504 ? 'unknown' : 'rejected'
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

/** Keeps only the latest socket error, so that many bad messages show as one. */
export function withSocketFailure(failures: Failure[], message: string): Failure[] {
  return [...failures.filter(({ id }) => id !== 'socket'), { id: 'socket', message }]
}

/** Removes the error of each add whose task has since appeared: only its response was lost. */
export function dropResolvedFailures(
  failures: Failure[],
  known: Pick<RowSources, 'results' | 'serverUpdates'>,
): Failure[] {
  const unresolved = failures.filter(
    ({ change }) => change?.type !== 'add' || !findTask(known, change.row.key),
  )
  return unresolved.length === failures.length ? failures : unresolved
}
