import { useEffect, type Dispatch } from 'react'
import type { StoreOptions } from '../../board'
import { describeError } from '../shared/failures'
import type { BoardAction } from '../shared/reducer'
import type { BoardState } from '../shared/state'

/** Sends the list request that the state describes. The effect's cleanup aborts the previous one. */
export function useListQuery(
  { query, read, requestId }: BoardState,
  dispatch: Dispatch<BoardAction>,
  { api, debounceMs }: StoreOptions,
): void {
  // #region latest
  useEffect(() => {
    if (read.status !== 'loading') return
    const controller = new AbortController()
    const { signal } = controller

    async function fetchPage(): Promise<void> {
      try {
        const page = await api.list(query, signal)
        if (!signal.aborted) dispatch({ type: 'list/pageLoaded', requestId, page })
      } catch (error) {
        if (!signal.aborted)
          dispatch({ type: 'list/loadFailed', requestId, message: describeError(error) })
      }
    }

    // #region debounce
    const timer =
      read.kind === 'search' ? setTimeout(() => void fetchPage(), debounceMs) : undefined
    if (timer === undefined) void fetchPage()
    // #endregion
    // #region debounce, clean-up
    return () => {
      clearTimeout(timer)
      controller.abort()
    }
    // #endregion
  }, [query, read, requestId, api, debounceMs, dispatch])
  // #endregion
}
