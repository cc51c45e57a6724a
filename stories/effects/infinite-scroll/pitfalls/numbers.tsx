import type { ReactNode } from 'react'
import type { Post } from '#bench/effects/feed/posts'
import { Badge } from '#src/ui/badge'
import { Row, Text } from '#stories/support/demo/layout'

/** The posts’ numbers, with each duplicate in red. */
export function Numbers({ posts }: { posts: Post[] }): ReactNode {
  if (posts.length === 0) return <Text muted>No posts yet.</Text>
  const ids = posts.map(({ id }) => id)
  return (
    <Row role="list" aria-label="Posts">
      {ids.map((id, index) => (
        <Badge key={index} role="listitem" tone={ids.indexOf(id) < index ? 'danger' : 'neutral'}>
          {id}
          {ids.indexOf(id) < index && ' again'}
        </Badge>
      ))}
    </Row>
  )
}
