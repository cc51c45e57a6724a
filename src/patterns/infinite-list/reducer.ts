export interface Identified {
  id: string | number
}

export interface Page<Item> {
  items: Item[]
  /** The cursor of the page after this one, or at the end `null` or `''`. */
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
  /** The cursors whose pages have loaded. */
  cursors: (string | undefined)[]
  /** How many pages in a row have added no item. */
  emptyPages: number
}

type Action<Item> =
  | { type: 'sourceChanged'; source: string }
  | { type: 'moreRequested' | 'refreshRequested' }
  | { type: 'loaded'; request: PageRequest; page: Page<Item> }
  | { type: 'failed'; request: PageRequest; message: string }

const loading = (cursor?: string): Progress => ({ status: 'loading', request: { cursor } })

export function initialState<Item>(source: string): ListState<Item> {
  return { source, items: [], progress: loading(), generation: 0, cursors: [], emptyPages: 0 }
}

function append<Item extends Identified>(items: Item[], more: Item[]): Item[] {
  // A row may move between pages, and two rows must never share a key.
  return [...new Map([...items, ...more].map((item) => [String(item.id), item])).values()]
}

// A filtered list may have a few. With no limit, a faulty server would be asked for ever.
const MAX_EMPTY_PAGES = 10

function addPage<Item extends Identified>(
  state: ListState<Item>,
  request: PageRequest,
  page: Page<Item>,
): ListState<Item> {
  const before =
    request.cursor === undefined
      ? { ...initialState<Item>(state.source), generation: state.generation + 1 }
      : state
  const items = append(before.items, page.items)
  const cursors = [...before.cursors, request.cursor]
  const emptyPages = items.length > before.items.length ? 0 : before.emptyPages + 1
  const list = { ...before, items, cursors, emptyPages }

  const next = page.next ?? ''
  if (next === '') return { ...list, progress: { status: 'end' } }
  if (cursors.includes(next)) {
    const message = 'The server sent a page that leads back to itself or an earlier one.'
    return { ...list, progress: { status: 'error', request, message } }
  }
  if (emptyPages >= MAX_EMPTY_PAGES) {
    const message = `The server sent ${emptyPages} pages in a row with nothing new.`
    const progress: Progress = { status: 'error', request: { cursor: next }, message }
    return { ...list, emptyPages: 0, progress }
  }
  return { ...list, progress: { status: 'idle', next } }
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
  return addPage(state, request, action.page)
}
