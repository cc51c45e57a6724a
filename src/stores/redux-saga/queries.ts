import type { SagaIterator } from 'redux-saga'
import { delay, takeLatest } from 'redux-saga/effects'
import type { StoreOptions } from '../../board'
import { describeError } from '../shared/failures'
import { currentQuery } from '../shared/list-query'
import type { BoardAction } from '../shared/reducer'
import { call, put, selectState, take } from './effects'

function* fetchPage({ api, pageSize }: StoreOptions): SagaIterator {
  const state = yield* selectState()
  // The reducer ignores a request for more when there are no more pages.
  if (state.read.status !== 'loading') return

  const controller = new AbortController()
  try {
    const page = yield* call(() => api.list(currentQuery(state, pageSize), controller.signal))
    yield put({ type: 'list/pageLoaded', requestId: state.latestRequestId, page })
  } catch (error) {
    yield put({
      type: 'list/loadFailed',
      requestId: state.latestRequestId,
      message: describeError(error),
    })
  } finally {
    // Cancelling a saga stops the generator, but not the request.
    controller.abort()
  }
}

/** Loads the first page of a list, then each further page that is requested. */
function* loadList(options: StoreOptions, trigger: BoardAction): SagaIterator {
  // #region debounce
  if (trigger.type === 'list/searchChanged') yield delay(options.debounceMs)
  // #endregion
  for (;;) {
    yield* call(fetchPage, options)
    // No saga takes this action while a page loads, so a second click does nothing.
    yield take('list/moreRequested')
  }
}

export function* watchQueries(options: StoreOptions): SagaIterator {
  const triggers: BoardAction['type'][] = [
    'list/refreshRequested',
    'list/searchChanged',
    'list/accountSelected',
  ]
  // #region latest, debounce
  yield takeLatest(triggers, loadList, options)
  // #endregion
  yield put({ type: 'list/refreshRequested' })
}
