import { useEffect, useEffectEvent, type Dispatch } from 'react'
import type { StoreOptions } from '../../board'
import { describeError } from '../shared/failures'
import { currentQuery } from '../shared/list-query'
import type { BoardAction, BoardState } from '../shared/reducer'

/**
 * Sends the list request that the state describes. The effect's cleanup aborts the previous one.
 */
export function useListQuery(
  state: BoardState,
  dispatch: Dispatch<BoardAction>,
  { api, pageSize, debounceMs }: StoreOptions,
): void {
  const fetchPage = useEffectEvent(async (requestId: number, signal: AbortSignal) => {
    try {
      const page = await api.list(currentQuery(state, pageSize), signal)
      if (!signal.aborted) dispatch({ type: 'list/pageLoaded', requestId, page })
    } catch (error) {
      if (!signal.aborted)
        dispatch({ type: 'list/loadFailed', requestId, message: describeError(error) })
    }
  })

  // #region latest
  const { read, latestRequestId } = state
  useEffect(() => {
    if (read.status !== 'loading') return
    const controller = new AbortController()
    // #region debounce
    const start = (): void => void fetchPage(latestRequestId, controller.signal)
    const timer = read.kind === 'search' ? setTimeout(start, debounceMs) : undefined
    if (timer === undefined) start()
    // #endregion
    // #region debounce, clean-up
    return () => {
      clearTimeout(timer)
      controller.abort()
    }
    // #endregion
  }, [read, latestRequestId, debounceMs])
  // #endregion
}
