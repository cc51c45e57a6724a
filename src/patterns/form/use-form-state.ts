import { useRef, useState } from 'react'
import { initialState, reducer, type Action, type State } from './reducer'

/** `useReducer`, whose third item reads the newest state: a submit can come before the next render. */
export function useFormState<V>(
  defaultValues: V,
): [State<V>, (action: Action<V>) => void, () => State<V>] {
  const [state, setState] = useState(() => initialState(defaultValues))
  const latest = useRef(state)

  function dispatch(action: Action<V>): void {
    latest.current = reducer(latest.current, action)
    setState(latest.current)
  }

  return [state, dispatch, () => latest.current]
}
