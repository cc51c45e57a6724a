import { useEffect, useEffectEvent, useState } from 'react'
import { errorMessage } from '../../lib/error-message'

export type Search<T> = (text: string, signal: AbortSignal) => Promise<readonly T[]>

/** While `loading`, `items` are the last ones found, so that the list does not flicker. */
export type SearchResults<T> = { items: readonly T[] } & (
  { status: 'idle' | 'loading' | 'success' } | { status: 'error'; message: string }
)

/** One search. A new object starts a new search, even for the same text. */
export interface Job {
  text: string
  delayMs: number
}

const NONE: readonly never[] = []

/** Runs the job after its delay, and gives it up as soon as another takes its place. */
export function useSearch<T>(job: Job | null, search: Search<T>): SearchResults<T> {
  const [done, setDone] = useState<{ job: Job; results: SearchResults<T> }>()
  if (!job && done) setDone(undefined)

  // An inline `search` is a new function on each render, and no reason to search again.
  const run = useEffectEvent(async (job: Job, signal: AbortSignal) => {
    let results: SearchResults<T>
    try {
      results = { status: 'success', items: await search(job.text, signal) }
    } catch (error) {
      results = { status: 'error', items: NONE, message: errorMessage(error) }
    }
    // A search that ignores its signal must not win by being late.
    if (!signal.aborted) setDone({ job, results })
  })

  useEffect(() => {
    if (!job) return
    const controller = new AbortController()
    const timer = setTimeout(() => void run(job, controller.signal), job.delayMs)
    return () => {
      clearTimeout(timer)
      controller.abort()
    }
  }, [job])

  if (!job) return { status: 'idle', items: NONE }
  if (done?.job === job) return done.results
  return { status: 'loading', items: done?.results.items ?? NONE }
}
