import { useState, type ReactNode, type SubmitEvent } from 'react'
import { create } from 'zustand'
import { persist } from 'zustand/middleware'

type Saved = { version: number; state: { titles: string[] } }
type State = { titles: string[]; add: (title: string) => void }

const KEY = 'reading-list'
const VERSION = 2
const NEWER = 'A newer version saved this list. Changes here are not saved.'
const DAMAGED = 'The saved list is damaged. It will be kept as a backup.'
const FULL = 'Storage is full or blocked. Changes are not saved yet.'

const union = (a: string[], b: string[] = []) => [...new Set([...a, ...b])]

// Version 1 held a single title.
const migrate = (old: unknown) => ({ titles: [(old as { title: string }).title] })

function read(): { saved?: Saved; titles?: string[]; problem?: string } {
  try {
    const text = localStorage.getItem(KEY)
    if (text === null) return {}
    const saved = JSON.parse(text) as Saved
    if (saved.version > VERSION) return { problem: NEWER }
    const { titles } = saved.version === VERSION ? saved.state : migrate(saved.state)
    return titles.every((title) => typeof title === 'string')
      ? { saved, titles }
      : { problem: DAMAGED }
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

// A store of its own, because persist writes after every set.
const useStatus = create<{ problem?: string }>()(() => ({}))

const useStore = create<State>()(
  persist(
    (set) => ({
      titles: [],
      add: (title) => set((state) => ({ titles: union(state.titles, [title]) })),
    }),
    {
      name: KEY,
      version: VERSION,
      migrate,
      partialize: ({ titles }) => ({ titles }),
      merge: (saved, state) => ({
        ...state,
        titles: union(state.titles, (saved as Saved['state'] | undefined)?.titles),
      }),
      // The default storage would overwrite what it cannot read.
      storage: {
        getItem: () => {
          const { saved = null, problem } = read()
          if (problem) useStatus.setState({ problem })
          return saved
        },
        setItem: (_name, { state }) => useStatus.setState({ problem: write(state.titles) }),
        removeItem: (name) => localStorage.removeItem(name),
      },
    },
  ),
)

window.addEventListener('storage', ({ key }) => {
  if (key === KEY) void useStore.persist.rehydrate()
})

function ReadingList() {
  const titles = useStore((state) => state.titles)
  const add = useStore((state) => state.add)
  const problem = useStatus((state) => state.problem)
  const [title, setTitle] = useState('')

  function submit(event: SubmitEvent) {
    event.preventDefault()
    add(title)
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
  return <ReadingList />
}
