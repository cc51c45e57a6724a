import { useEffect, useState } from 'react'
import { errorMessage } from '../../lib/error-message'
import { LONGEST_TIMER_MS } from '../../lib/longest-timer'
import { useEffectEvent } from '../../lib/use-effect-event'

export type Search<T> = (text: string, signal: AbortSignal) => Promise<readonly T[]>

/** While `loading`, `items` are the last ones found, so that the list does not flicker. */
export type SearchResults<T> = { items: readonly T[] } & (
  { status: 'idle' | 'loading' | 'success' } | { status: 'error'; message: string }
)

/** One search. A new object starts a new search, even for the same text. */
export interface SearchRequest {
  text: string
  delayMs: number
}

const NO_ITEMS: readonly never[] = []

/** Runs the search after its delay, and aborts it as soon as another replaces it. */
export function useSearch<T>(request: SearchRequest | null, search: Search<T>): SearchResults<T> {
  const [completed, setCompleted] = useState<{
    request: SearchRequest
    results: SearchResults<T>
  }>()
  if (!request && completed) setCompleted(undefined)

  // An inline `search` is a new function on each render, and no reason to search again.
  const run = useEffectEvent(async (request: SearchRequest, signal: AbortSignal) => {
    let results: SearchResults<T>
    try {
      results = { status: 'success', items: await search(request.text, signal) }
    } catch (error) {
      results = { status: 'error', items: NO_ITEMS, message: errorMessage(error) }
    }
    // Prevents a race condition even when `search` ignores its signal.
    if (!signal.aborted) setCompleted({ request, results })
  })

  useEffect(() => {
    if (!request) return
    const controller = new AbortController()
    const delayMs = Math.min(request.delayMs, LONGEST_TIMER_MS)
    const timer = setTimeout(() => void run(request, controller.signal), delayMs)
    return () => {
      clearTimeout(timer)
      controller.abort()
    }
  }, [request])

  if (!request) return { status: 'idle', items: NO_ITEMS }
  if (completed?.request === request) return completed.results
  return { status: 'loading', items: completed?.results.items ?? NO_ITEMS }
}
