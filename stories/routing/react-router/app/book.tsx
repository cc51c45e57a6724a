import type { ReactNode } from 'react'
import { Link, useLoaderData, useLocation } from 'react-router'
import { Badge } from '#src/ui/badge'
import { Row, Stack, Text } from '#stories/support/demo/layout'
import { Book, bookPath, get, type Args } from './api'

export const loadBook = (args: Args): Promise<Book> => get(args, bookPath(args), Book)

export function BookPage(): ReactNode {
  const { title, author, onShelf, reviews } = useLoaderData<typeof loadBook>()
  const { search } = useLocation()
  return (
    <Stack>
      <Stack tight>
        <Row spread>
          <h3 data-route-heading>{title}</h3>
          <Badge tone={onShelf ? 'success' : 'warning'}>{onShelf ? 'Available' : 'On loan'}</Badge>
        </Row>
        <Text muted>{author}</Text>
      </Stack>
      {reviews.map((review, index) => (
        <Text key={index}>
          <q>{review}</q>
        </Text>
      ))}
      <Text>
        <Link to={{ pathname: 'review', search }}>Write a review</Link>
      </Text>
    </Stack>
  )
}
