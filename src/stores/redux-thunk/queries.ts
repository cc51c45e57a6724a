import { describeError } from '../shared/failures'
import { selectCanLoadMore } from '../shared/selectors'
import type { Thunk } from './state'

const fetchPage =
  (signal: AbortSignal): Thunk<Promise<void>> =>
  async (dispatch, getState, { api }) => {
    const { query, requestId } = getState()
    let page
    try {
      page = await api.list(query, signal)
    } catch (error) {
      if (!signal.aborted)
        dispatch({ type: 'list/loadFailed', requestId, message: describeError(error) })
      return
    }
    // Outside the `try`, so that a bug in a subscriber is not reported as a failed request.
    if (!signal.aborted) dispatch({ type: 'list/pageLoaded', requestId, page })
  }

/** Starts the list request that the state describes, and cancels any previous one. */
export const startListRequest =
  (delayMs = 0): Thunk =>
  (dispatch, _getState, extra) => {
    extra.cancelListRequest?.()
    if (!extra.mounted) return
    const controller = new AbortController()
    const start = (): void => void dispatch(fetchPage(controller.signal))
    // #region debounce
    const timer = delayMs > 0 ? setTimeout(start, delayMs) : undefined
    extra.cancelListRequest = () => {
      clearTimeout(timer)
      controller.abort()
    }
    if (timer === undefined) start()
    // #endregion
  }

export const search =
  (text: string): Thunk =>
  (dispatch, _getState, { debounceMs }) => {
    dispatch({ type: 'list/searchChanged', text })
    dispatch(startListRequest(debounceMs))
  }

export const refresh = (): Thunk => (dispatch) => {
  dispatch({ type: 'list/refreshRequested' })
  dispatch(startListRequest())
}

export const loadMore = (): Thunk => (dispatch, getState) => {
  if (!selectCanLoadMore(getState())) return
  dispatch({ type: 'list/moreRequested' })
  dispatch(startListRequest())
}
