export type Name<V> = keyof V & string

/** The last attempt to submit, with the values that it was about. */
export type Attempt<V> = { values: V } & (
  | { status: 'invalid' | 'submitting' | 'submitted' }
  | { status: 'failed'; message: string; fields: Readonly<Record<string, string>> }
)

export interface State<V> {
  values: V
  /** The fields that the user has left. */
  visited: ReadonlySet<string>
  attempt?: Attempt<V>
  /** Whether the user has tried to submit since the last reset, so that every error shows. */
  tried: boolean
  /** Goes up each time that the first invalid field should take the focus. */
  focusRequests: number
}

export type Action<V> =
  | { type: 'change'; name: Name<V>; value: unknown }
  | { type: 'leave'; name: Name<V> }
  | { type: 'attempt'; attempt: Attempt<V>; moveFocus?: boolean }
  | { type: 'reset'; values: V }

export function initialState<V>(values: V): State<V> {
  return { values, visited: new Set(), tried: false, focusRequests: 0 }
}

export function reducer<V>(state: State<V>, action: Action<V>): State<V> {
  switch (action.type) {
    case 'change':
      if (Object.is(state.values[action.name], action.value)) return state
      return { ...state, values: { ...state.values, [action.name]: action.value } }
    case 'leave':
      return { ...state, visited: new Set(state.visited).add(action.name) }
    case 'attempt': {
      // Someone who has typed since they submitted is busy, and keeps their place.
      const moveFocus = action.moveFocus && action.attempt.values === state.values
      const focusRequests = state.focusRequests + (moveFocus ? 1 : 0)
      const tried = state.tried || ['invalid', 'submitting'].includes(action.attempt.status)
      return { ...state, attempt: action.attempt, tried, focusRequests }
    }
    case 'reset': {
      // A request that has been sent cannot be taken back.
      const attempt = state.attempt?.status === 'submitting' ? state.attempt : undefined
      return { ...initialState(action.values), attempt }
    }
  }
}
