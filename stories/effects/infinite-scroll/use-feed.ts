import {
  useInfiniteList,
  type InfiniteListState,
} from 'react-pattern-catalog/patterns/infinite-list'
import { PostPage, type Post } from '#bench/effects/feed/posts'
import { requestJson } from '#src/lib/request'

export function useFeed(apiUrl: string, pageSize: number): InfiniteListState<Post> {
  const source = `${apiUrl}/posts?limit=${pageSize}`
  return useInfiniteList({
    source,
    loadPage(cursor, signal) {
      const url = cursor ? `${source}&cursor=${encodeURIComponent(cursor)}` : source
      return requestJson(url, PostPage, { signal })
    },
  })
}
