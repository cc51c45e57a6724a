'use client'

import { useEffect, useMemo, useReducer } from 'react'
import { errorMessage } from '../../lib/error-message'
import { useEffectEvent } from '../../lib/use-effect-event'
import { initialState, listReducer, type Identified, type Page } from './reducer'

export interface InfiniteListOptions<Item> {
  /** Identifies the list, for example its URL with any filters. A change empties the list. */
  source: string
  /** Fetches one page, the first when there is no cursor. Each item needs an `id`. */
  loadPage: (cursor: string | undefined, signal: AbortSignal) => Promise<Page<Item>>
}

export type InfiniteListState<Item> = (
  { status: 'loading' | 'refreshing' | 'idle' | 'end' } | { status: 'error'; message: string }
) & {
  items: Item[]
  /** Increases when the items are replaced rather than appended to. */
  generation: number
  /** Loads the next page, or retries the request that failed. */
  loadMore: () => void
  /** Loads the first page. The old items stay until it arrives. */
  refresh: () => void
}

/** Types do not hold for a server's JSON. Rows with no id, or a rounded one, would be merged. */
function checkPage<Item extends Identified>(page: Page<Item> | undefined): Page<Item> {
  if (!page || !Array.isArray(page.items)) throw new Error('The page has no `items` array.')
  const ids = page.items.map((item): unknown => item.id)
  for (const id of ids) {
    if (id === undefined || id === null) throw new Error('An item of the page has no `id`.')
    if (typeof id === 'number' && Math.abs(id) > Number.MAX_SAFE_INTEGER) {
      throw new Error('An `id` is too large for a JavaScript number (past 2^53). Use a string.')
    }
  }
  return page
}

/** Loads a cursor-paginated list one page at a time, and joins the pages. */
export function useInfiniteList<Item extends Identified>({
  source,
  loadPage,
}: InfiniteListOptions<Item>): InfiniteListState<Item> {
  const [state, dispatch] = useReducer(listReducer<Item>, source, initialState<Item>)
  if (state.source !== source) dispatch({ type: 'sourceChanged', source })
  const { items, generation, progress } = state

  const request = progress.status === 'loading' ? progress.request : undefined
  const load = useEffectEvent(async (cursor: string | undefined, signal: AbortSignal) =>
    checkPage(await loadPage(cursor, signal)),
  )

  useEffect(() => {
    if (!request) return
    const controller = new AbortController()
    load(request.cursor, controller.signal).then(
      (page) => dispatch({ type: 'loaded', request, page }),
      (error: unknown) => {
        if (controller.signal.aborted) return
        dispatch({ type: 'failed', request, message: errorMessage(error) })
      },
    )
    return () => controller.abort()
  }, [request])

  const actions = useMemo(
    () => ({
      loadMore: () => dispatch({ type: 'moreRequested' }),
      refresh: () => dispatch({ type: 'refreshRequested' }),
    }),
    [],
  )

  const list = { ...actions, items, generation }
  if (progress.status === 'error') return { ...list, status: 'error', message: progress.message }
  const refreshing = request !== undefined && request.cursor === undefined && items.length > 0
  return { ...list, status: refreshing ? 'refreshing' : progress.status }
}
