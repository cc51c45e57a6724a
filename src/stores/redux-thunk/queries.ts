import { causeOf } from '../shared/failures'
import { canLoadMore, currentQuery } from '../shared/list-query'
import type { Thunk } from './state'

const fetchPage =
  (signal: AbortSignal): Thunk<Promise<void>> =>
  async (dispatch, getState, { api, pageSize }) => {
    const read = getState().reads
    let page
    try {
      page = await api.list(currentQuery(getState(), pageSize), signal)
    } catch (error) {
      if (!signal.aborted) dispatch({ type: 'list/readFailed', read, message: causeOf(error) })
      return
    }
    // Outside the `try`, so that a bug in a subscriber is not passed off as a failed request.
    if (!signal.aborted) dispatch({ type: 'list/pageLoaded', read, page })
  }

/** Starts the read that the state asks for, in place of any that is waiting or under way. */
export const startRead =
  (delayMs = 0): Thunk =>
  (dispatch, _getState, extra) => {
    extra.cancelRead?.()
    if (!extra.mounted) return
    const controller = new AbortController()
    const start = (): void => void dispatch(fetchPage(controller.signal))
    // #region debounce
    const timer = delayMs > 0 ? setTimeout(start, delayMs) : undefined
    extra.cancelRead = () => {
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
    dispatch(startRead(debounceMs))
  }

export const refresh = (): Thunk => (dispatch) => {
  dispatch({ type: 'list/refreshRequested' })
  dispatch(startRead())
}

export const loadMore = (): Thunk => (dispatch, getState) => {
  if (!canLoadMore(getState())) return
  dispatch({ type: 'list/moreRequested' })
  dispatch(startRead())
}
