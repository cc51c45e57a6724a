import { ApiProvider, createApi } from '@reduxjs/toolkit/query/react'
import type { ReactNode } from 'react'

let likes = 0

const api = createApi({
  // Stands in for fetchBaseQuery and a server.
  baseQuery: (url: string) => ({ data: url === '/like' ? ++likes : likes }),
  tagTypes: ['Post'],
  endpoints: (build) => ({
    getLikes: build.query<number, string>({
      query: () => '/likes',
      providesTags: ['Post'],
    }),
    like: build.mutation<number, string>({
      query: () => '/like',
      invalidatesTags: ['Post'], // Refetches the query above.
    }),
  }),
})

function Like(): ReactNode {
  const { data } = api.useGetLikesQuery('post-1')
  const [like] = api.useLikeMutation()
  return <button onClick={() => void like('post-1')}>Likes: {data}</button>
}

export default function App(): ReactNode {
  return (
    <ApiProvider api={api}>
      <Like /> <Like />
    </ApiProvider>
  )
}
