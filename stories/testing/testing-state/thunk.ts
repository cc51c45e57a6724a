import { applyMiddleware, legacy_createStore, type Store } from 'redux'
import { withExtraArgument, type ThunkAction, type ThunkDispatch } from 'redux-thunk'
import type { Api } from './api'
import { reducer, type Action, type State } from './reducer'

export function reserve(): ThunkAction<Promise<void>, State, Api, Action> {
  return async (dispatch, getState, api) => {
    if (getState().status === 'saving') return
    dispatch({ type: 'requested' })
    try {
      dispatch({ type: 'reserved', place: await api.reserve() })
    } catch {
      dispatch({ type: 'failed' })
    }
  }
}

type ThunkStore = Store<State, Action> & { dispatch: ThunkDispatch<State, Api, Action> }

export function createThunkStore(api: Api): ThunkStore {
  return legacy_createStore(reducer, applyMiddleware(withExtraArgument<State, Action, Api>(api)))
}
