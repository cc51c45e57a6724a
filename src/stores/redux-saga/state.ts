import { applyMiddleware, legacy_createStore as createStore, type Store } from 'redux'
import createSagaMiddleware from 'redux-saga'
import { call, race, spawn, take, takeLatest, type SagaGenerator } from 'typed-redux-saga'
import type { StoreOptions } from '../../board'
import { withDevtools } from '../shared/devtools'
import { boardReducer, type BoardAction } from '../shared/reducer'
import { initialState, type BoardState } from '../shared/state'
import { watchSocket } from './live-updates'
import { watchQueries } from './queries'
import { watchMutations } from './mutations'

/** Runs a saga from each mount to the next unmount. */
function* whileMounted(
  saga: (options: StoreOptions) => SagaGenerator<void>,
  options: StoreOptions,
): SagaGenerator<void> {
  yield* takeLatest('board/mounted', function* () {
    yield* race([call(saga, options), take('board/unmounted')])
  })
}

// Spawned, not forked: an uncaught error in a fork would end all three.
function* rootSaga(options: StoreOptions): SagaGenerator<void> {
  yield* spawn(whileMounted, watchQueries, options)
  yield* spawn(whileMounted, watchSocket, options)
  // Mutations continue after the board unmounts, so that queued saves are still sent.
  yield* spawn(watchMutations, options)
}

export function createBoardStore(options: StoreOptions): Store<BoardState, BoardAction> {
  const sagas = createSagaMiddleware()
  const store = createStore(
    (state: BoardState = initialState(options), action: BoardAction) => boardReducer(state, action),
    withDevtools('Task board (redux-saga)', applyMiddleware(sagas)),
  )
  // Safe during a render: until the board opens, the sagas only wait.
  sagas.run(rootSaga, options)
  return store
}
