import {
  ApiProvider,
  createApi,
  fakeBaseQuery,
} from '@reduxjs/toolkit/query/react'
import type { ReactNode } from 'react'

const server = { likes: 0 }

const api = createApi({
  baseQuery: fakeBaseQuery(),
  tagTypes: ['Post'],
  endpoints: (build) => ({
    getLikes: build.query<number, string>({
      queryFn: () => ({ data: server.likes }),
      providesTags: ['Post'],
    }),
    like: build.mutation<number, string>({
      queryFn: () => ({ data: ++server.likes }),
      invalidatesTags: ['Post'], // Refetches every query that provides this tag.
    }),
  }),
})

function LikeButton(): ReactNode {
  const { data: likes } = api.useGetLikesQuery('launch-day')
  const [like] = api.useLikeMutation()
  return (
    <button onClick={() => void like('launch-day')}>Likes: {likes}</button>
  )
}

export default function App(): ReactNode {
  return (
    <ApiProvider api={api}>
      <LikeButton /> <LikeButton />
    </ApiProvider>
  )
}
