import type { ReactNode } from 'react'
import { Row, Stack, Text } from '../../support/layout'
import type { Post } from './posts'

export function PostRow({ id, author, place, text }: Post): ReactNode {
  return (
    <Stack tight>
      <Row spread>
        <Text muted>
          {author} · {place}
        </Text>
        <Text muted>No. {id}</Text>
      </Row>
      <Text>{text}</Text>
    </Stack>
  )
}
