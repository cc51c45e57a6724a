import type { ReactNode } from 'react'
import { requestJson } from '../../../src/lib/request'
import {
  InfiniteList,
  useInfiniteList,
  VirtualInfiniteList,
} from '../../../src/patterns/infinite-list'
import { Button } from '../../../src/ui/button'
import { Icon } from '../../../src/ui/icon'
import { Spinner } from '../../../src/ui/spinner'
import { Heading, Row } from '../../support/demo/layout'
import { PostRow } from '../../../bench/effects/feed/post-row'
import { PostPage } from '../../../bench/effects/feed/posts'

export interface FeedProps {
  apiUrl: string
  pageSize: number
  autoLoad: boolean
  virtual: boolean
}

export function Feed({ apiUrl, pageSize, autoLoad, virtual }: FeedProps): ReactNode {
  const List = virtual ? VirtualInfiniteList : InfiniteList
  // #region usage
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
  // #endregion
}
