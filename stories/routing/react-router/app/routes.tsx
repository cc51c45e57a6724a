import { replace, type RouteObject } from 'react-router'
import { requireSignIn } from 'react-pattern-catalog/patterns/route-guards'
import { get, libraryContext, Session, type Args } from './api'
import { BookPage, loadBook } from './book'
import { Catalogue, ChooseABook, loadBooks } from './catalogue'
import { NotFound, AppSkeleton, RouteError } from './fallbacks'
import { Layout, loadSession } from './layout'
import { keepDraft, loadReview, ReviewPage, saveReview } from './review'
import { SignIn, signIn, signOut } from './sign-in'

const isSignedIn = async (args: Args): Promise<boolean> =>
  (await get(args, '/session', Session)) !== null
const hasArrived = ({ context }: Args): boolean => context.get(libraryContext).hasArrived()

const membersOnly = requireSignIn({ isSignedIn, hasArrived })
// For a form with nothing private on it. If the check fails, an error page would lose the typed text.
const membersOnlyUnlessCheckFails = requireSignIn({
  isSignedIn: (args) => isSignedIn(args).catch(() => true),
  hasArrived,
})

const pages: RouteObject[] = [
  { index: true, loader: () => replace('/books'), element: null },
  {
    path: 'books',
    loader: loadBooks,
    Component: Catalogue,
    children: [
      { index: true, Component: ChooseABook },
      { path: ':id', loader: loadBook, Component: BookPage, ErrorBoundary: RouteError },
      {
        path: ':id/review',
        middleware: [keepDraft, membersOnlyUnlessCheckFails],
        loader: loadReview,
        action: saveReview,
        Component: ReviewPage,
        ErrorBoundary: RouteError,
      },
    ],
  },
  { middleware: [membersOnly], children: [{ path: 'loans', lazy: () => import('./loans') }] },
  { path: 'sign-in', action: signIn, Component: SignIn },
  { path: 'sign-out', action: signOut, loader: () => replace('/'), element: null },
  { path: '*', Component: NotFound },
]

export const routes: RouteObject[] = [
  {
    loader: loadSession,
    Component: Layout,
    HydrateFallback: AppSkeleton,
    ErrorBoundary: RouteError,
    // A route without a path, so that a page's error shows inside the layout.
    children: [{ ErrorBoundary: RouteError, children: pages }],
  },
]
