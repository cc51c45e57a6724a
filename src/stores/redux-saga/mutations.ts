import type { Action } from 'redux'
import { buffers, channel, type Channel, type SagaIterator } from 'redux-saga'
import { delay, fork, put as putInto, take, takeEvery } from 'redux-saga/effects'
import type { Change, StoreOptions } from '../../board'
import { sendChange } from '../shared/changes'
import { saveFailure } from '../shared/failures'
import { needsRefresh } from '../shared/reducer'
import { findTask } from '../shared/rows'
import { call, put, race, selectState, takeFrom, type ActionOf } from './effects'

const undoOf =
  ({ id }: Change) =>
  (action: Action): boolean =>
    isUndone(action) && action.change.id === id

const isUndone = (action: Action): action is ActionOf<'change/undone'> =>
  action.type === 'change/undone'

/** Sends the changes to one task, one at a time. */
function* sendInOrder({ api }: StoreOptions, queue: Channel<Change>): SagaIterator {
  for (;;) {
    const change = yield* takeFrom(queue)
    try {
      const id = findTask(yield* selectState(), change.row.key)?.id
      const task = yield* call(sendChange, api, change, id)
      yield put({ type: 'change/saved', change, task })
    } catch (error) {
      // #region rollback
      yield put({ type: 'change/failed', failure: saveFailure(change, error) })
      // #endregion
    }
    if (needsRefresh(yield* selectState())) yield put({ type: 'list/refreshRequested' })
  }
}

export function* watchMutations(options: StoreOptions): SagaIterator {
  // One channel per task. With a shared one, a slow save would block the others.
  const queues = new Map<string, Channel<Change>>()

  yield takeEvery('change/made', function* ({ change }: ActionOf<'change/made'>): SagaIterator {
    // #region undo
    if (change.type === 'delete') {
      const { undone } = yield* race({
        undone: take(undoOf(change)),
        expired: delay(options.undoMs),
        unmounted: take('board/unmounted'),
      })
      if (undone) return
      yield put({ type: 'change/undoExpired', change })
    }
    // #endregion

    // #region queue
    let queue = queues.get(change.row.key)
    if (!queue) {
      queue = channel(buffers.expanding<Change>())
      queues.set(change.row.key, queue)
      yield fork(sendInOrder, options, queue)
    }
    yield putInto(queue, change)
    // #endregion
  })
}
