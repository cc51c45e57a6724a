import { useEffect, useLayoutEffect, useState, type ReactNode } from 'react'
import { createMemoryRouter, Link, Outlet, useNavigate, type RouteObject } from 'react-router'
import { requireSignIn } from 'react-pattern-catalog/patterns/route-guards'
import { requestJson } from '#src/lib/request'
import { Badge } from '#src/ui/badge'
import { Text } from '#stories/support/demo/layout'
import { Session } from '../app/api'
import { MemoryBrowser } from '../memory-browser'
import styles from './pitfalls.module.css'

type IsSignedIn = () => Promise<boolean>

function Guard({ isSignedIn }: { isSignedIn: IsSignedIn }): ReactNode {
  const navigate = useNavigate()
  useEffect(() => {
    void isSignedIn().then((yes) => (yes ? undefined : navigate('/sign-in', { replace: true })))
  }, [isSignedIn, navigate])
  return <Outlet />
}

const brokenRoute = (isSignedIn: IsSignedIn): RouteObject => ({
  element: <Guard isSignedIn={isSignedIn} />,
})

const fixedRoute = (isSignedIn: IsSignedIn): RouteObject => ({
  middleware: [requireSignIn({ isSignedIn })],
})

function Private({ onShown }: { onShown: () => void }): ReactNode {
  useLayoutEffect(onShown, [onShown])
  return <Text>Staff only: the door code is 7316.</Text>
}

export function Guarded({ apiUrl, broken }: { apiUrl: string; broken?: boolean }): ReactNode {
  const [shown, setShown] = useState(false)
  const isSignedIn: IsSignedIn = () =>
    requestJson(`${apiUrl}/session`, Session).then(Boolean, () => false)
  const { element, middleware } = (broken ? brokenRoute : fixedRoute)(isSignedIn)
  const routes: RouteObject[] = [
    { path: '/', element: <Link to="/staff">Staff room</Link> },
    { path: '/sign-in', element: <Text>Please sign in.</Text> },
    {
      element,
      middleware,
      children: [{ path: '/staff', element: <Private onShown={() => setShown(true)} /> }],
    },
    { path: '*', element: <Text>Page not found.</Text> },
  ]
  return (
    <>
      <MemoryBrowser createRouter={() => createMemoryRouter(routes)} className={styles.page} />
      <Badge tone={shown ? 'danger' : 'neutral'}>
        {shown ? 'The private page was shown' : 'The private page has not been shown'}
      </Badge>
    </>
  )
}
