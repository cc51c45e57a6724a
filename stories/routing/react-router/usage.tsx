import { useRef, useState, type ReactNode } from 'react'
import { createMemoryRouter, NavLink, Outlet, RouterProvider, useRouteError } from 'react-router'
import {
  protectedRoute,
  UnsavedChangesGuard,
  useFocusOnNavigation,
} from 'react-pattern-catalog/patterns/route-guards'
import 'react-pattern-catalog/styles.css'

async function isSignedIn(): Promise<boolean> {
  const { status } = await fetch('/api/session')
  if (status !== 204 && status !== 401) throw new Error(`The sign-in check got HTTP ${status}.`)
  return status === 204
}

function Layout(): ReactNode {
  const page = useRef<HTMLElement>(null)
  useFocusOnNavigation(page)
  return (
    <main ref={page}>
      <NavLink to="/">Review</NavLink> <NavLink to="/loans">My loans</NavLink>
      <Outlet />
    </main>
  )
}

function Review(): ReactNode {
  const [text, setText] = useState('')
  return (
    <>
      <h1 data-route-heading>Write a review</h1>
      <textarea aria-label="Review" value={text} onChange={(e) => setText(e.target.value)} />
      <UnsavedChangesGuard when={text !== ''} />
    </>
  )
}

const Loans = (): ReactNode => <h1 data-route-heading>My loans</h1>
const ErrorBoundary = (): ReactNode => <p role="alert">{String(useRouteError())}</p>
const pages = [
  { path: '/', Component: Review },
  { path: '/sign-in', element: <h1 data-route-heading>Sign in</h1> },
  {
    ...protectedRoute({ isSignedIn }),
    ErrorBoundary,
    children: [{ path: '/loans', Component: Loans }],
  },
]
const router = createMemoryRouter([{ Component: Layout, children: pages }])

export default function App(): ReactNode {
  return <RouterProvider router={router} />
}
