import type { Action } from 'redux'
import {
  call,
  delay,
  put,
  race,
  select,
  take,
  takeEvery,
  type SagaGenerator,
} from 'typed-redux-saga'
import type { Change, StoreOptions, TaskApi } from '../../board'
import { sendChange } from '../shared/changes'
import { saveFailure } from '../shared/failures'
import type { BoardAction } from '../shared/reducer'
import { selectNeedsRefresh, selectNextChange } from '../shared/selectors'
import type { BoardState } from '../shared/state'

type ChangeAction = Extract<BoardAction, { change: Change }>

const isUndone = (action: Action): action is ChangeAction => action.type === 'change/undone'

/** Returns whether the delete was undone in time. */
function* waitForUndo(change: Change, undoMs: number): SagaGenerator<boolean> {
  const { undone } = yield* race({
    undone: take((action: Action) => isUndone(action) && action.change.id === change.id),
    expired: delay(undoMs),
    unmounted: take('board/unmounted'),
  })
  if (!undone) yield* put({ type: 'change/undoExpired', change })
  return undone !== undefined
}

/** The pending list is the queue: a change is sent when it is the oldest one for its task. */
function* sendInTurn(api: TaskApi, change: Change): SagaGenerator<void> {
  const { key } = change.row
  while ((yield* select(selectNextChange, key))?.id !== change.id) {
    yield* take(['change/saved', 'change/failed'])
  }
  try {
    const id = yield* select((state: BoardState) => state.tasks[key]?.task.id)
    const task = yield* call(sendChange, api, change, id)
    yield* put({ type: 'change/saved', change, task })
  } catch (error) {
    // #region rollback
    yield* put({ type: 'change/failed', failure: saveFailure(change, error) })
    // #endregion
  }
  if (yield* select(selectNeedsRefresh)) yield* put({ type: 'list/refreshRequested' })
}

export function* watchMutations({ api, undoMs }: StoreOptions): SagaGenerator<void> {
  yield* takeEvery('change/made', function* ({ change }: ChangeAction) {
    if (change.type === 'delete' && (yield* call(waitForUndo, change, undoMs))) return
    yield* call(sendInTurn, api, change)
  })
}
