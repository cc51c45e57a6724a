export interface Identified {
  id: string | number
}

export interface Page<Item> {
  items: Item[]
  /** The cursor of the page after this one, or `null` at the end. */
  next: string | null
}

/** One request. Without a cursor it is for the first page, and replaces the list. */
export interface PageRequest {
  cursor: string | undefined
}

type Progress =
  | { status: 'loading'; request: PageRequest }
  | { status: 'error'; request: PageRequest; message: string }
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
  | { type: 'moreRequested' | 'refreshRequested' }
  | { type: 'loaded'; request: PageRequest; page: Page<Item> }
  | { type: 'failed'; request: PageRequest; message: string }

const loading = (cursor?: string): Progress => ({ status: 'loading', request: { cursor } })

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
    case 'refreshRequested':
      return { ...state, progress: loading() }
    case 'moreRequested':
      // Ignored while a page is loading, so that no page is requested twice.
      if (progress.status === 'idle') return { ...state, progress: loading(progress.next) }
      if (progress.status === 'error')
        return { ...state, progress: loading(progress.request.cursor) }
      return state
  }

  const { request } = action
  if (progress.status !== 'loading' || progress.request !== request) return state
  if (action.type === 'failed') {
    return { ...state, progress: { status: 'error', request, message: action.message } }
  }

  const { items, next } = action.page
  if (next === request.cursor) {
    const message = 'The server sent a page that leads back to itself.'
    return { ...state, progress: { status: 'error', request, message } }
  }
  const isFirstPage = request.cursor === undefined
  return {
    ...state,
    items: append(isFirstPage ? [] : state.items, items),
    generation: state.generation + (isFirstPage ? 1 : 0),
    progress: next === null ? { status: 'end' } : { status: 'idle', next },
  }
}
