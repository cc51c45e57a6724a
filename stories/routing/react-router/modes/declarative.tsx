import type { ReactNode } from 'react'
import { MemoryRouter, Route, Routes, useParams } from 'react-router'
import { useFetch } from 'react-pattern-catalog/patterns/use-fetch'
import { Notice } from '#src/ui/notice'
import { Text } from '#stories/support/demo/layout'
import { Book } from '../app/api'
import { BookDetails, Home, Layout } from './pages'

// In an app, use BrowserRouter.
export function DeclarativeApp({ apiUrl }: { apiUrl: string }): ReactNode {
  return (
    <MemoryRouter>
      <Routes>
        <Route element={<Layout />}>
          <Route index element={<Home />} />
          <Route path="books/:id" element={<BookPage apiUrl={apiUrl} />} />
          <Route path="*" element={<Text>Page not found.</Text>} />
        </Route>
      </Routes>
    </MemoryRouter>
  )
}

// It renders first, and then fetches.
function BookPage({ apiUrl }: { apiUrl: string }): ReactNode {
  const { id = '' } = useParams()
  const book = useFetch(`${apiUrl}/books/${encodeURIComponent(id)}`, Book)
  if (book.status === 'success') return <BookDetails book={book.data} />
  if (book.status === 'empty') return <Text>There is no such book.</Text>
  if (book.status === 'error') return <Notice tone="danger">{book.error.message}</Notice>
  return <Text muted>Loading…</Text>
}
