import type { ReactNode } from 'react'
import {
  InfiniteList,
  useInfiniteList,
  VirtualInfiniteList,
} from 'react-pattern-catalog/patterns/infinite-list'
import { PostRow } from '#bench/effects/feed/post-row'
import { PostPage } from '#bench/effects/feed/posts'
import { requestJson } from '#src/lib/request'
import { Button } from '#src/ui/button'
import { Icon } from '#src/ui/icon'
import { Spinner } from '#src/ui/spinner'
import { Heading, Row } from '#stories/support/demo/layout'

export interface FeedProps {
  apiUrl: string
  pageSize: number
  autoLoad: boolean
  virtual: boolean
}

export function Feed({ apiUrl, pageSize, autoLoad, virtual }: FeedProps): ReactNode {
  const List = virtual ? VirtualInfiniteList : InfiniteList
  const source = `${apiUrl}/posts?limit=${pageSize}`
  const feed = useInfiniteList({
    source,
    loadPage(cursor, signal) {
      const url = cursor ? `${source}&cursor=${encodeURIComponent(cursor)}` : source
      return requestJson(url, PostPage, { signal })
    },
  })

  return (
    <>
      <Row spread>
        <Heading>Bird sightings</Heading>
        <Button size="sm" onClick={feed.refresh}>
          {feed.status === 'refreshing' ? <Spinner /> : <Icon name="refresh" />}
          Refresh
        </Button>
      </Row>
      <List list={feed} label="Sightings" autoLoad={autoLoad} emptyText="No sightings yet.">
        {(post) => <PostRow {...post} />}
      </List>
    </>
  )
}
