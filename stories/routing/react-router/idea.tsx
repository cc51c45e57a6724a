import type { ReactNode } from 'react'
import { createMemoryRouter, RouterProvider } from 'react-router'
import { Link, Outlet, useLoaderData } from 'react-router'
import type { RouteObject } from 'react-router'

const authors: Record<string, string> = { emma: 'Austen', kim: 'Kipling' }

const Layout = (): ReactNode => (
  <>
    <Link to="/books/emma">Emma</Link> · <Link to="/books/kim">Kim</Link>
    <Outlet />
  </>
)
const Book = (): ReactNode => <p>Written by {useLoaderData<string>()}</p>

const book: RouteObject = {
  path: 'books/:id',
  // It runs before Book renders, and can be async.
  loader: ({ params: { id = '' } }) => authors[id],
  Component: Book,
}
const routes = [{ path: '/', Component: Layout, children: [book] }]
const router = createMemoryRouter(routes)

export default function App(): ReactNode {
  return <RouterProvider router={router} />
}
