import { useCallback, useState } from 'react'

/** One run of an effect. Its identity ties a result to the run that asked for it. */
export interface Job {
  key: string
}

/** A new job whenever the key changes, in the same render, and whenever `restart` is called. */
export function useJob(key: string): [job: Job, restart: () => void] {
  const [job, setJob] = useState<Job>({ key })
  const restart = useCallback(() => setJob((last) => ({ ...last })), [])
  if (job.key === key) return [job, restart]

  // Comparing keys is not enough: after A, B and A again, the first A's result would come back.
  const next = { key }
  setJob(next)
  return [next, restart]
}
