export type State = { status: 'idle' | 'saving' | 'failed' } | { status: 'reserved'; place: number }

export type Action = { type: 'requested' | 'failed' } | { type: 'reserved'; place: number }

export function reducer(state: State = { status: 'idle' }, action: Action): State {
  switch (action.type) {
    case 'requested':
      return { status: 'saving' }
    case 'reserved':
      return { status: 'reserved', place: action.place }
    case 'failed':
      return { status: 'failed' }
    default:
      return state
  }
}
