import { useState, type ReactNode } from 'react'
import {
  createMemoryRouter,
  RouterProvider,
  useLoaderData,
  useNavigation,
  useRouteError,
  type RouteObject,
} from 'react-router'
import { errorMessage } from '#src/lib/error-message'
import { requestJson } from '#src/lib/request'
import { Notice } from '#src/ui/notice'
import { Text } from '#stories/support/demo/layout'
import { Book } from '../app/api'
import { BookDetails, Home, Layout } from './pages'

const Root = (): ReactNode => <Layout pending={useNavigation().state === 'loading'} />
const BookPage = (): ReactNode => <BookDetails book={useLoaderData<Book>()} />
const BookError = (): ReactNode => <Notice tone="danger">{errorMessage(useRouteError())}</Notice>

function createRoutes(apiUrl: string): RouteObject[] {
  const book: RouteObject = {
    path: 'books/:id',
    // It fetches first, and then renders.
    loader: ({ params: { id = '' }, request: { signal } }) =>
      requestJson(`${apiUrl}/books/${encodeURIComponent(id)}`, Book, { signal }),
    Component: BookPage,
    ErrorBoundary: BookError,
  }
  const notFound = { path: '*', element: <Text>Page not found.</Text> }
  return [{ Component: Root, children: [{ index: true, Component: Home }, book, notFound] }]
}

export function DataApp({ apiUrl }: { apiUrl: string }): ReactNode {
  // An app creates its router once, outside React. Each demo needs its own, and starts with no loader.
  const [router] = useState(() => createMemoryRouter(createRoutes(apiUrl)))
  return <RouterProvider router={router} />
}
