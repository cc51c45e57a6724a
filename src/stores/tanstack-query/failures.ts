import { useCallback, useState } from 'react'
import type { Failure, Task } from '../../board'

interface FailureList {
  failures: Failure[]
  report: (failure: Failure) => void
  dismiss: (id: string) => void
}

/** The error messages. They are client state, and stay until the user dismisses them. */
export function useFailureList(tasks: Task[]): FailureList {
  const [failures, setFailures] = useState<Failure[]>([])

  // If a failed add shows up in the list, only its response was lost.
  const unresolved = failures.filter(
    ({ change }) => change?.type !== 'add' || !tasks.some(({ key }) => key === change.row.key),
  )
  if (unresolved.length < failures.length) setFailures(unresolved)

  const report = useCallback((failure: Failure) => {
    setFailures((all) => [...all.filter(({ id }) => id !== failure.id), failure])
  }, [])
  const dismiss = useCallback((id: string) => {
    setFailures((all) => all.filter((failure) => failure.id !== id))
  }, [])
  return { failures, report, dismiss }
}
