import type { ReactNode } from 'react'
import * as v from 'valibot'
import { InfiniteList, useInfiniteList } from 'react-pattern-catalog/patterns/infinite-list'
import 'react-pattern-catalog/styles.css'

const PostPage = v.object({
  items: v.array(v.object({ id: v.number(), author: v.string(), text: v.string() })),
  next: v.nullable(v.string()),
})

export default function App(): ReactNode {
  const source = '/api/posts?limit=20'
  const feed = useInfiniteList({
    source,
    async loadPage(cursor, signal) {
      const url = cursor ? `${source}&cursor=${encodeURIComponent(cursor)}` : source
      const response = await fetch(url, { signal })
      // The list shows the message of any error, with a Try again button.
      if (!response.ok) throw new Error(`The posts did not load (HTTP ${response.status}).`)
      return v.parse(PostPage, await response.json())
    },
  })

  return (
    <InfiniteList list={feed} label="Bird sightings" emptyText="No sightings yet.">
      {(post) => `${post.author}: ${post.text}`}
    </InfiniteList>
  )
}
