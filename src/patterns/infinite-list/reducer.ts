export interface Identified {
  id: string | number
}

export interface Page<Item> {
  items: Item[]
  /** The cursor of the page after this one, or `null` at the end. */
  next: string | null
}

/** One request. Without a cursor it is for the first page, and replaces the list. */
export interface Read {
  cursor: string | undefined
}

type Progress =
  | { status: 'loading'; read: Read }
  | { status: 'error'; read: Read; message: string }
  | { status: 'idle'; next: string }
  | { status: 'end' }

export interface ListState<Item> {
  source: string
  items: Item[]
  progress: Progress
  generation: number
}

type Action<Item> =
  | { type: 'sourceChanged'; source: string }
  | { type: 'moreWanted' | 'refreshWanted' }
  | { type: 'loaded'; read: Read; page: Page<Item> }
  | { type: 'failed'; read: Read; message: string }

const loading = (cursor?: string): Progress => ({ status: 'loading', read: { cursor } })

export function initialState<Item>(source: string): ListState<Item> {
  return { source, items: [], progress: loading(), generation: 0 }
}

function append<Item extends Identified>(items: Item[], more: Item[]): Item[] {
  // A row may move between pages, and two rows must never share a key.
  return [...new Map([...items, ...more].map((item) => [item.id, item])).values()]
}

export function listReducer<Item extends Identified>(
  state: ListState<Item>,
  action: Action<Item>,
): ListState<Item> {
  const { progress } = state
  switch (action.type) {
    case 'sourceChanged':
      return { ...initialState(action.source), generation: state.generation + 1 }
    case 'refreshWanted':
      return { ...state, progress: loading() }
    case 'moreWanted':
      // While a page is loading this changes nothing, however often it is sent.
      if (progress.status === 'idle') return { ...state, progress: loading(progress.next) }
      if (progress.status === 'error') return { ...state, progress: loading(progress.read.cursor) }
      return state
  }

  const { read } = action
  if (progress.status !== 'loading' || progress.read !== read) return state
  if (action.type === 'failed') {
    return { ...state, progress: { status: 'error', read, message: action.message } }
  }

  const { items, next } = action.page
  if (next === read.cursor) {
    const message = 'The server sent a page that leads back to itself.'
    return { ...state, progress: { status: 'error', read, message } }
  }
  const first = read.cursor === undefined
  return {
    ...state,
    items: append(first ? [] : state.items, items),
    generation: state.generation + (first ? 1 : 0),
    progress: next === null ? { status: 'end' } : { status: 'idle', next },
  }
}
