import type { ReactNode } from 'react'
import { Link, Outlet, useLocation } from 'react-router'
import { Badge } from '#src/ui/badge'
import { Row, Stack, Text } from '#stories/support/demo/layout'
import type { Book } from '../app/api'
import styles from './modes.module.css'

export function Layout({ pending }: { pending?: boolean }): ReactNode {
  return (
    <Stack className={styles.page}>
      <Row spread>
        <Row>
          <Link to="/books/emma">Emma</Link>
          <Link to="/books/kokoro">Kokoro</Link>
        </Row>
        <Badge dir="ltr">{useLocation().pathname}</Badge>
      </Row>
      <div role="status">
        <Outlet />
        {pending && <Text muted>Loading…</Text>}
      </div>
    </Stack>
  )
}

export const Home = (): ReactNode => <Text>Choose a book.</Text>

export const BookDetails = ({ book }: { book: Book }): ReactNode => (
  <Text>
    {book.title}, by {book.author}
  </Text>
)
