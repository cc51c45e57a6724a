import { useEffect, useEffectEvent, type Dispatch } from 'react'
import type { StoreOptions } from '../../board'
import { causeOf } from '../shared/failures'
import { currentQuery } from '../shared/list-query'
import type { BoardAction, BoardState } from '../shared/reducer'

/** Runs the read that the state says is under way. A newer one cleans the older one up. */
export function useReading(
  state: BoardState,
  dispatch: Dispatch<BoardAction>,
  { api, pageSize, debounceMs }: StoreOptions,
): void {
  const fetchPage = useEffectEvent(async (read: number, signal: AbortSignal) => {
    try {
      const page = await api.list(currentQuery(state, pageSize), signal)
      if (!signal.aborted) dispatch({ type: 'list/pageLoaded', read, page })
    } catch (error) {
      if (!signal.aborted) dispatch({ type: 'list/readFailed', read, message: causeOf(error) })
    }
  })

  // #region latest
  const { read, reads } = state
  useEffect(() => {
    if (read.status !== 'loading') return
    const controller = new AbortController()
    // #region debounce
    const start = (): void => void fetchPage(reads, controller.signal)
    const timer = read.kind === 'search' ? setTimeout(start, debounceMs) : undefined
    if (timer === undefined) start()
    // #endregion
    // #region debounce, clean-up
    return () => {
      clearTimeout(timer)
      controller.abort()
    }
    // #endregion
  }, [read, reads, debounceMs])
  // #endregion
}
