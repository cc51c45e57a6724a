import { call, delay, put, select, take, takeLatest, type SagaGenerator } from 'typed-redux-saga'
import type { StoreOptions, TaskApi } from '../../board'
import { describeError } from '../shared/failures'
import type { BoardAction } from '../shared/reducer'
import type { BoardState } from '../shared/state'

function* fetchPage(api: TaskApi): SagaGenerator<void> {
  const { query, read, requestId } = yield* select((state: BoardState) => state)
  // The reducer ignores a request for more when there are no more pages.
  if (read.status !== 'loading') return

  const controller = new AbortController()
  try {
    const page = yield* call([api, api.list], query, controller.signal)
    yield* put({ type: 'list/pageLoaded', requestId, page })
  } catch (error) {
    yield* put({ type: 'list/loadFailed', requestId, message: describeError(error) })
  } finally {
    // Cancelling a saga stops the generator, but not the request.
    controller.abort()
  }
}

/** Loads the first page of a list, then each further page that is requested. */
function* loadList({ api, debounceMs }: StoreOptions, trigger: BoardAction): SagaGenerator<void> {
  // #region debounce
  if (trigger.type === 'list/searchChanged') yield* delay(debounceMs)
  // #endregion
  for (;;) {
    yield* call(fetchPage, api)
    // No saga takes this action while a page loads, so a second click does nothing.
    yield* take('list/moreRequested')
  }
}

export function* watchQueries(options: StoreOptions): SagaGenerator<void> {
  // #region latest, debounce
  const triggers = ['list/refreshRequested', 'list/searchChanged', 'list/accountSelected']
  yield* takeLatest(triggers, loadList, options)
  // #endregion
  yield* put({ type: 'list/refreshRequested' })
}
