import type { ReactNode } from 'react'
import { InfiniteList, VirtualInfiniteList } from 'react-pattern-catalog/patterns/infinite-list'
import { PostRow } from '#bench/effects/feed/post-row'
import { Button } from '#src/ui/button'
import { Icon } from '#src/ui/icon'
import { Spinner } from '#src/ui/spinner'
import { Heading, Row } from '#stories/support/demo/layout'
import { useFeed } from './use-feed'

export interface FeedProps {
  apiUrl: string
  pageSize: number
  autoLoad: boolean
  virtual: boolean
}

export function Feed({ apiUrl, pageSize, autoLoad, virtual }: FeedProps): ReactNode {
  const List = virtual ? VirtualInfiniteList : InfiniteList
  const feed = useFeed(apiUrl, pageSize)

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
