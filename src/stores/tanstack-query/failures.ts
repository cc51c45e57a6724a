import { useMemo, useState } from 'react'
import type { Failure } from '../../board'
import { dropResolvedFailures, withSocketFailure } from '../shared/failures'
import type { Results } from '../shared/rows'
import { useServerUpdates } from './state'

export interface FailureList {
  failures: Failure[]
  report: (failure: Failure) => void
  reportSocket: (message: string) => void
  dismiss: (id: string) => void
}

/** The error messages. They stay until dismissed, even after their mutations leave the cache. */
export function useFailureList(results: Results): FailureList {
  const [reported, setReported] = useState<Failure[]>([])
  // Stored, so that a resolved error does not come back when its task leaves the list.
  const failures = dropResolvedFailures(reported, { results, serverUpdates: useServerUpdates() })
  if (failures !== reported) setReported(failures)

  const actions = useMemo(
    (): Omit<FailureList, 'failures'> => ({
      report: (failure) => setReported((all) => [...all, failure]),
      reportSocket: (message) => setReported((all) => withSocketFailure(all, message)),
      dismiss: (id) => setReported((all) => all.filter((failure) => failure.id !== id)),
    }),
    [],
  )
  return { failures, ...actions }
}
