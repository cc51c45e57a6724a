'use client'

import { useEffect, useEffectEvent, useMemo, useReducer } from 'react'
import { errorMessage } from '../../lib/error-message'
import { initialState, listReducer, type Identified, type Page } from './reducer'

export interface InfiniteListOptions<Item> {
  /** Says which list this is, as a URL with its filters would. A change empties the list. */
  source: string
  /** Gets one page, the first when there is no cursor. Each item needs an `id`. */
  loadPage: (cursor: string | undefined, signal: AbortSignal) => Promise<Page<Item>>
}

export type InfiniteListState<Item> = (
  { status: 'loading' | 'refreshing' | 'idle' | 'end' } | { status: 'error'; message: string }
) & {
  items: Item[]
  /** Goes up when the items have been replaced instead of added to. */
  generation: number
  /** Loads the next page, or repeats a read that failed. */
  loadMore: () => void
  /** Loads the first page. The old items stay until it has come. */
  refresh: () => void
}

/** The pages of a list that has a cursor, joined. */
export function useInfiniteList<Item extends Identified>({
  source,
  loadPage,
}: InfiniteListOptions<Item>): InfiniteListState<Item> {
  const [state, dispatch] = useReducer(listReducer<Item>, source, initialState<Item>)
  if (state.source !== source) dispatch({ type: 'sourceChanged', source })
  const { items, generation, progress } = state

  const read = progress.status === 'loading' ? progress.read : undefined
  const load = useEffectEvent(async (cursor: string | undefined, signal: AbortSignal) =>
    loadPage(cursor, signal),
  )

  useEffect(() => {
    if (!read) return
    const controller = new AbortController()
    load(read.cursor, controller.signal).then(
      (page) => dispatch({ type: 'loaded', read, page }),
      (error: unknown) => {
        if (controller.signal.aborted) return
        dispatch({ type: 'failed', read, message: errorMessage(error) })
      },
    )
    return () => controller.abort()
  }, [read])

  const actions = useMemo(
    () => ({
      loadMore: () => dispatch({ type: 'moreWanted' }),
      refresh: () => dispatch({ type: 'refreshWanted' }),
    }),
    [],
  )

  const list = { ...actions, items, generation }
  if (progress.status === 'error') return { ...list, status: 'error', message: progress.message }
  const refreshing = read !== undefined && read.cursor === undefined && items.length > 0
  return { ...list, status: refreshing ? 'refreshing' : progress.status }
}
