import { applyMiddleware, legacy_createStore as createStore, type Store } from 'redux'
import { withExtraArgument, type ThunkAction, type ThunkDispatch } from 'redux-thunk'
import type { StoreOptions } from '../../board'
import { withDevtools } from '../shared/devtools'
import { boardReducer, type BoardAction } from '../shared/reducer'
import { initialState, type BoardState } from '../shared/state'

/** Options, timers and controllers, which cannot go in state. Each store has its own. */
interface Extra extends StoreOptions {
  mounted: boolean
  cancelListRequest?: () => void
  disconnect?: () => void
  undoTimers: Map<string, ReturnType<typeof setTimeout>>
}

export type Thunk<Result = void> = ThunkAction<Result, BoardState, Extra, BoardAction>
export type BoardDispatch = ThunkDispatch<BoardState, Extra, BoardAction>

export function createBoardStore(
  options: StoreOptions,
): Store<BoardState, BoardAction> & { dispatch: BoardDispatch } {
  const extra: Extra = { ...options, mounted: false, undoTimers: new Map() }
  const thunks = withExtraArgument<BoardState, BoardAction, Extra>(extra)
  return createStore(
    (state: BoardState = initialState(options), action: BoardAction) => boardReducer(state, action),
    withDevtools('Task board (redux-thunk)', applyMiddleware(thunks)),
  )
}
