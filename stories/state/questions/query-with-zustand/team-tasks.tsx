import { useQuery } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { create } from 'zustand'
import type { TaskApi } from 'react-pattern-catalog/board'

interface FilterState {
  owner: string
  setOwner: (owner: string) => void
}

// Client state: what the user chose. No task is ever copied into it.
export const useFilter = create<FilterState>()((set) => ({
  owner: 'ada',
  setOwner: (owner) => set({ owner }),
}))

export function OwnerSelect(): ReactNode {
  const owner = useFilter((state) => state.owner)
  const setOwner = useFilter((state) => state.setOwner)
  return (
    <select aria-label="Owner" value={owner} onChange={(event) => setOwner(event.target.value)}>
      <option value="ada">Ada</option>
      <option value="lin">Lin</option>
    </select>
  )
}

// Server state: the filter is part of the key, so each owner has a cache entry of their own.
export function TaskList({ api }: { api: TaskApi }): ReactNode {
  const owner = useFilter((state) => state.owner)
  const { data, error } = useQuery({
    queryKey: ['tasks', { owner }],
    queryFn: ({ signal }) => api.list({ owner, q: '', limit: 3 }, signal),
    staleTime: 60_000,
  })

  if (error) return <p role="alert">{error.message}</p>
  if (!data) return <p role="status">Loading…</p>
  return (
    <ul>
      {data.tasks.map((task) => (
        <li key={task.id}>{task.title}</li>
      ))}
    </ul>
  )
}
