import { QueryClient, useMutation, useQuery } from '@tanstack/react-query'
import type { ReactNode } from 'react'

// An app would pass the client down with QueryClientProvider.
const client = new QueryClient()
const queryKey = ['likes']

let likesOnServer = 41
const respond = (likes: number): Promise<number> =>
  new Promise((resolve) => setTimeout(() => resolve(likes), 600))

export default function App(): ReactNode {
  const { data } = useQuery(
    { queryKey, queryFn: () => respond(likesOnServer) },
    client,
  )
  const { mutate, isPending, variables } = useMutation(
    {
      mutationFn: (likes: number) => respond((likesOnServer = likes)),
      onSuccess: (saved) => client.setQueryData(queryKey, saved),
      scope: { id: 'likes' }, // Saves in one scope run one at a time.
    },
    client,
  )
  const likes = isPending ? variables : data // The optimistic update.

  if (likes === undefined) return <p>Loading…</p>
  return (
    <>
      <button onClick={() => mutate(likes + 1)}>{likes} likes</button>
      <p>In the cache: {data}</p>
    </>
  )
}
