import type { SagaIterator } from 'redux-saga'
import { delay, takeLatest } from 'redux-saga/effects'
import type { StoreOptions } from '../../board'
import { causeOf } from '../shared/failures'
import { currentQuery } from '../shared/list-query'
import type { BoardAction } from '../shared/reducer'
import { call, put, selectState, take } from './effects'

function* fetchPage({ api, pageSize }: StoreOptions): SagaIterator {
  const state = yield* selectState()
  // The reducer turns down a request for more when there is none.
  if (state.read.status !== 'loading') return

  const controller = new AbortController()
  try {
    const page = yield* call(() => api.list(currentQuery(state, pageSize), controller.signal))
    yield put({ type: 'list/pageLoaded', read: state.reads, page })
  } catch (error) {
    yield put({ type: 'list/readFailed', read: state.reads, message: causeOf(error) })
  } finally {
    // Cancelling a saga stops the generator, but not the request.
    controller.abort()
  }
}

/** The life of one list: its first page, then each further page that is asked for. */
function* readList(options: StoreOptions, trigger: BoardAction): SagaIterator {
  // #region debounce
  if (trigger.type === 'list/searchChanged') yield delay(options.debounceMs)
  // #endregion
  for (;;) {
    yield* call(fetchPage, options)
    // Nobody takes this while a page loads, so a second click does nothing.
    yield take('list/moreRequested')
  }
}

export function* watchReads(options: StoreOptions): SagaIterator {
  const triggers: BoardAction['type'][] = [
    'list/refreshRequested',
    'list/searchChanged',
    'list/accountSelected',
  ]
  // #region latest, debounce
  yield takeLatest(triggers, readList, options)
  // #endregion
  yield put({ type: 'list/refreshRequested' })
}
