import { useRef, type ReactNode } from 'react'
import { Form, NavLink, Outlet, useLoaderData, useNavigation } from 'react-router'
import type * as v from 'valibot'
import { useFocusOnNavigation } from 'react-pattern-catalog/patterns/route-guards'
import { Button } from '#src/ui/button'
import { Spinner } from '#src/ui/spinner'
import { VisuallyHidden } from '#src/ui/visually-hidden'
import { get, Session, type Args } from './api'
import styles from './app.module.css'

export const loadSession = (args: Args): Promise<v.InferOutput<typeof Session>> =>
  get(args, '/session', Session)

export function Layout(): ReactNode {
  const member = useLoaderData<typeof loadSession>()
  const pending = useNavigation().state !== 'idle'
  const page = useRef<HTMLDivElement>(null)
  useFocusOnNavigation(page)

  return (
    <>
      <div className={styles.header}>
        <nav aria-label="Harbour Library">
          <NavLink to="/books">Catalogue</NavLink>
          <NavLink to="/loans">My loans</NavLink>
        </nav>
        <span role="status">
          {pending && <Spinner />}
          <VisuallyHidden>{pending && 'Loading'}</VisuallyHidden>
        </span>
        {member ? <SignOut name={member.name} /> : <NavLink to="/sign-in">Sign in</NavLink>}
      </div>
      <div ref={page} className={styles.page}>
        <Outlet />
      </div>
    </>
  )
}

function SignOut({ name }: { name: string }): ReactNode {
  return (
    <Form method="post" action="/sign-out">
      <Button type="submit" variant="ghost" size="sm">
        Sign out {name}
      </Button>
    </Form>
  )
}
