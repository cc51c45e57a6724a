import { useState, type ReactNode } from 'react'
import { InfiniteList } from 'react-pattern-catalog/patterns/infinite-list'
import { PostRow } from '#bench/effects/feed/post-row'
import { Badge } from '#src/ui/badge'
import { Button } from '#src/ui/button'
import { Icon } from '#src/ui/icon'
import { Spinner } from '#src/ui/spinner'
import { Heading, Row } from '#stories/support/demo/layout'
import { useFeed } from '../use-feed'
import styles from './pull-feed.module.css'
import { usePullToRefresh } from './use-pull-to-refresh'

/** Hidden from screen readers, to which the list announces its own loading. */
function Indicator({ progress, refreshing }: { progress: number; refreshing: boolean }): ReactNode {
  if (progress === 0 && !refreshing) return null
  const translate = `0 ${refreshing ? 1 : progress * 2}rem`
  return (
    <Badge aria-hidden tone="accent" className={styles.indicator} style={{ translate }}>
      {refreshing ? 'Refreshing…' : progress < 1 ? 'Pull to refresh' : 'Release to refresh'}
    </Badge>
  )
}

export function PullFeed({ apiUrl }: { apiUrl: string }): ReactNode {
  const feed = useFeed(apiUrl, 10)
  const [area, setArea] = useState<HTMLElement | null>(null)
  const refreshing = feed.status === 'refreshing'
  const progress = usePullToRefresh(area, { disabled: refreshing, onRefresh: feed.refresh })

  return (
    <>
      <Row spread>
        <Heading>Bird sightings</Heading>
        <Button
          size="sm"
          aria-disabled={refreshing}
          onClick={refreshing ? undefined : feed.refresh}
        >
          {refreshing ? <Spinner /> : <Icon name="refresh" />}
          Refresh
        </Button>
      </Row>
      <div ref={setArea} className={styles.area}>
        <InfiniteList list={feed} label="Sightings" className={styles.list}>
          {(post) => <PostRow {...post} />}
        </InfiniteList>
        <Indicator progress={progress} refreshing={refreshing} />
      </div>
    </>
  )
}
