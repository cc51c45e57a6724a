import type { Change, Failure } from '../../board'
import { describeChange } from '../../board/describe-change'
import { errorMessage } from '../../lib/error-message'
import { RequestError } from '../../lib/request'
import { findTask, type Layers } from './rows'

export interface SaveFailure extends Failure {
  change: Change
  /** `unknown`: the server may have saved it all the same. `gone`: the task no longer exists. */
  outcome: 'refused' | 'unknown' | 'gone'
}

export function causeOf(error: unknown): string {
  return error instanceof RequestError ? error.message : `Unexpected error: ${errorMessage(error)}`
}

function outcomeOf(change: Change, error: unknown): SaveFailure['outcome'] {
  if (!(error instanceof RequestError) || error.kind !== 'status') return 'unknown'
  if (error.status === 404 && change.type === 'edit') return 'gone'
  // A gateway's error does not say what the server behind it did.
  return error.status === 502 || error.status === 504 ? 'unknown' : 'refused'
}

export function saveFailure(change: Change, error: unknown): SaveFailure {
  const outcome = outcomeOf(change, error)
  const lead = outcome === 'unknown' ? 'The server did not confirm the request to' : 'Could not'
  return {
    id: change.id,
    change,
    outcome,
    message: `${lead} ${describeChange(change)}. ${causeOf(error)}`,
  }
}

/** Keeps only the latest complaint about the socket, so that a flood of bad frames is one message. */
export function withSocketFailure(failures: Failure[], message: string): Failure[] {
  return [...failures.filter(({ id }) => id !== 'socket'), { id: 'socket', message }]
}

/** Withdraws the failure of each add whose task has turned up: only its response was lost. */
export function dropResolvedFailures(
  failures: Failure[],
  known: Pick<Layers, 'results' | 'news'>,
): Failure[] {
  const real = failures.filter(
    ({ change }) => change?.type !== 'add' || !findTask(known, change.row.key),
  )
  return real.length === failures.length ? failures : real
}
