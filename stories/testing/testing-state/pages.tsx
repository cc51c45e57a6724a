import { useReducer, useState, useSyncExternalStore, type ReactNode } from 'react'
import { useStore } from 'zustand'
import { api } from './api'
import { Book } from './book'
import { reducer, type Action, type State } from './reducer'
import { createSagaStore } from './saga'
import { createThunkStore, reserve } from './thunk'
import { createZustandStore } from './zustand'

export function ReducerPage(): ReactNode {
  const [state, dispatch] = useReducer<State, [Action]>(reducer, { status: 'idle' })
  function onReserve(): void {
    dispatch({ type: 'requested' })
    api.reserve().then(
      (place) => dispatch({ type: 'reserved', place }),
      () => dispatch({ type: 'failed' }),
    )
  }
  return <Book state={state} onReserve={onReserve} />
}

export function ThunkPage(): ReactNode {
  const [store] = useState(() => createThunkStore(api))
  const state = useSyncExternalStore(
    (listener) => store.subscribe(listener),
    () => store.getState(),
  )
  return <Book state={state} onReserve={() => void store.dispatch(reserve())} />
}

export function SagaPage(): ReactNode {
  const [store] = useState(() => createSagaStore(api))
  const state = useSyncExternalStore(
    (listener) => store.subscribe(listener),
    () => store.getState(),
  )
  return <Book state={state} onReserve={() => store.dispatch({ type: 'requested' })} />
}

export function ZustandPage(): ReactNode {
  const [store] = useState(() => createZustandStore(api))
  const state = useStore(store)
  return <Book state={state.reservation} onReserve={() => void state.reserve()} />
}
