import type { ReactNode } from 'react'
import { create } from 'zustand'

interface TaskState {
  done: Record<string, boolean>
  toggle: (title: string) => void
}

// The state and its actions live together, outside React.
const useTasks = create<TaskState>()((set) => ({
  done: {},
  toggle: (title) =>
    set(({ done }) => ({ done: { ...done, [title]: !done[title] } })),
}))

// A row re-renders only when what it selects has changed.
function Task({ title }: { title: string }): ReactNode {
  const done = useTasks((state) => state.done[title])
  const toggle = useTasks((state) => state.toggle)
  return (
    <button onClick={() => toggle(title)}>
      {title}: {done ? 'done' : 'open'}
    </button>
  )
}

export default function App(): ReactNode {
  const titles = ['Send the invoice', 'Book the dentist']
  return titles.map((title) => <Task key={title} title={title} />)
}
