import { useCallback, useEffect, useInsertionEffect, useRef, useState } from 'react'
import { useEffectEvent } from './use-effect-event'

/** One run of an effect. Its identity ties a result to the run that asked for it. */
export interface Job {
  key: string
}

// Below React's own limit on re-renders, whose message does not name the cause.
const MAX_RESTARTS = 15
const UNSTABLE_KEY =
  'A URL, header or input differs on every render, as Date.now() does, so its result can never be shown. Keep the value in state, or give `headers` as a function.'

const committed = new WeakSet<Job>()

/**
 * A new job whenever the key changes, in the same render, and whenever `restart` is called.
 * It throws if the key never settles, or if each `result` is already stale when it renders.
 */
export function useJob(key: string, result?: { job: Job }): [job: Job, restart: () => void] {
  const [last, setJob] = useState({ key, rerenders: 0 })
  const restart = useCallback(() => setJob((current) => ({ ...current })), [])

  // Comparing keys is not enough: after A, B and A again, the first A's result would come back.
  const job =
    last.key === key ? last : { key, rerenders: committed.has(last) ? 0 : last.rerenders + 1 }
  if (job.rerenders > MAX_RESTARTS) throw new Error(UNSTABLE_KEY)
  if (job !== last) setJob(job)
  useInsertionEffect(() => void committed.add(job), [job])

  // With the time in the key, each result causes a render, and that render another request.
  const staleResults = useRef(0)
  const countResult = useEffectEvent((owner: Job) => {
    staleResults.current = owner === job ? 0 : staleResults.current + 1
    if (staleResults.current > MAX_RESTARTS) throw new Error(UNSTABLE_KEY)
  })
  useEffect(() => {
    if (result) countResult(result.job)
  }, [result])

  return [job, restart]
}
