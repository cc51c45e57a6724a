import {
  configureStore,
  createListenerMiddleware,
  createSlice,
  type PayloadAction,
} from '@reduxjs/toolkit'
import { useState, type ReactNode, type SubmitEvent } from 'react'
import { Provider, useDispatch, useSelector } from 'react-redux'

type Saved = { version: number; state: { titles: string[] } }
type State = { titles: string[]; problem?: string }

const KEY = 'reading-list'
const VERSION = 2
const NEWER = 'A newer version saved this list. Changes here are not saved.'
const DAMAGED = 'The saved list is damaged. It will be kept as a backup.'
const FULL = 'Storage is full or blocked. Changes are not saved yet.'

const union = (a: string[], b: string[] = []) => [...new Set([...a, ...b])]

// Version 1 held a single title.
const migrate = (old: unknown) => ({ titles: [(old as { title: string }).title] })

function read(): { titles?: string[]; problem?: string } {
  try {
    const text = localStorage.getItem(KEY)
    if (text === null) return {}
    const saved = JSON.parse(text) as Saved
    if (saved.version > VERSION) return { problem: NEWER }
    const { titles } = saved.version === VERSION ? saved.state : migrate(saved.state)
    return titles.every((title) => typeof title === 'string') ? { titles } : { problem: DAMAGED }
  } catch (error) {
    return { problem: error instanceof DOMException ? FULL : DAMAGED }
  }
}

function write(titles: string[]): string | undefined {
  // Another tab may have written since this one last looked.
  const stored = read()
  if (stored.problem === NEWER) return NEWER
  try {
    if (stored.problem === DAMAGED) {
      localStorage.setItem(`${KEY}-backup-${Date.now()}`, localStorage.getItem(KEY) ?? '')
    }
    const state = { titles: union(stored.titles ?? [], titles) }
    localStorage.setItem(KEY, JSON.stringify({ version: VERSION, state }))
  } catch {
    return FULL
  }
}

const initialState: State = { titles: [] }

const slice = createSlice({
  name: 'list',
  initialState,
  reducers: {
    added(state, action: PayloadAction<string>) {
      state.titles = union(state.titles, [action.payload])
    },
    read(state, action: PayloadAction<Partial<State>>) {
      state.titles = union(state.titles, action.payload.titles)
      state.problem = action.payload.problem ?? state.problem
    },
    written(state, action: PayloadAction<string | undefined>) {
      state.problem = action.payload
    },
  },
})

const listeners = createListenerMiddleware<State>()
listeners.startListening({
  actionCreator: slice.actions.added,
  effect: (_action, api) => {
    api.dispatch(slice.actions.written(write(api.getState().titles)))
  },
})

const store = configureStore({
  reducer: slice.reducer,
  middleware: (getDefault) => getDefault().prepend(listeners.middleware),
})
const useAppDispatch = useDispatch.withTypes<typeof store.dispatch>()
const useAppSelector = useSelector.withTypes<State>()

store.dispatch(slice.actions.read(read()))
window.addEventListener('storage', ({ key }) => {
  if (key === KEY) store.dispatch(slice.actions.read(read()))
})

function ReadingList() {
  const titles = useAppSelector((state) => state.titles)
  const problem = useAppSelector((state) => state.problem)
  const dispatch = useAppDispatch()
  const [title, setTitle] = useState('')

  function submit(event: SubmitEvent) {
    event.preventDefault()
    dispatch(slice.actions.added(title))
    setTitle('')
  }

  return (
    <form onSubmit={submit}>
      <input
        aria-label="Title"
        placeholder="Book title"
        required
        value={title}
        onChange={(event) => setTitle(event.target.value)}
      />
      <button>Add</button>
      <ul>
        {titles.map((each) => (
          <li key={each}>{each}</li>
        ))}
      </ul>
      {problem && <p role="alert">{problem}</p>}
    </form>
  )
}

export default function App(): ReactNode {
  return (
    <Provider store={store}>
      <ReadingList />
    </Provider>
  )
}
