export type Name<V> = keyof V & string

export function isField<V extends object>(values: V, key: unknown): key is Name<V> {
  return typeof key === 'string' && Object.hasOwn(values, key)
}

/** The last attempt to submit, with the values that were submitted. */
export type Attempt<V> = { values: V } & (
  | { status: 'invalid' | 'submitting' | 'submitted' }
  | { status: 'failed'; message: string; fields: Readonly<Record<string, string>> }
)

export interface State<V> {
  values: V
  /** The fields that have lost the focus at least once. */
  touched: ReadonlySet<string>
  /** The fields whose errors a submit could not bring on screen. */
  unseen: ReadonlySet<string>
  attempt?: Attempt<V>
  /** Whether the user has tried to submit since the last reset, so that every error shows. */
  submitAttempted: boolean
  /** Goes up each time that the first invalid field should take the focus. */
  focusRequests: number
}

export type Action<V> =
  | { type: 'change'; name: Name<V>; value: unknown }
  | { type: 'blur'; name: Name<V> }
  | { type: 'unseen'; names: string[] }
  | { type: 'attempt'; attempt: Attempt<V>; moveFocus?: boolean }
  | { type: 'reset'; values: V }

export function initialState<V>(values: V): State<V> {
  return { values, touched: new Set(), unseen: new Set(), submitAttempted: false, focusRequests: 0 }
}

export function reducer<V>(state: State<V>, action: Action<V>): State<V> {
  switch (action.type) {
    case 'change':
      if (Object.is(state.values[action.name], action.value)) return state
      return { ...state, values: { ...state.values, [action.name]: action.value } }
    case 'blur':
      return { ...state, touched: new Set(state.touched).add(action.name) }
    case 'unseen':
      return { ...state, unseen: new Set([...state.unseen, ...action.names]) }
    case 'attempt': {
      // Never take the focus from a user who has typed since submitting.
      const moveFocus = action.moveFocus && action.attempt.values === state.values
      const focusRequests = state.focusRequests + (moveFocus ? 1 : 0)
      const submitAttempted =
        state.submitAttempted || ['invalid', 'submitting'].includes(action.attempt.status)
      return { ...state, attempt: action.attempt, submitAttempted, focusRequests }
    }
    case 'reset': {
      // A reset cannot cancel a request that is already in flight.
      const attempt = state.attempt?.status === 'submitting' ? state.attempt : undefined
      return { ...initialState(action.values), attempt }
    }
  }
}
