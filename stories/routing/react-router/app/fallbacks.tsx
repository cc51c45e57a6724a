import type { ReactNode } from 'react'
import { isRouteErrorResponse, Link, useLocation, useNavigate, useRouteError } from 'react-router'
import { errorMessage } from '#src/lib/error-message'
import { RequestError } from '#src/lib/request'
import { Button } from '#src/ui/button'
import { Notice } from '#src/ui/notice'
import { Skeleton } from '#src/ui/skeleton'
import { VisuallyHidden } from '#src/ui/visually-hidden'
import { Stack, Text } from '#stories/support/demo/layout'
import styles from './app.module.css'

export function AppSkeleton(): ReactNode {
  return (
    <Stack role="status" className={styles.page}>
      <VisuallyHidden>Opening the library</VisuallyHidden>
      <Skeleton width="30%" />
      <Skeleton />
      <Skeleton width="60%" />
    </Stack>
  )
}

export function NotFound(): ReactNode {
  return (
    <Stack>
      <h2 data-route-heading>Page not found</h2>
      <Text>
        There is no page at <bdi>{useLocation().pathname}</bdi>.{' '}
        <Link to="/books">Go to the catalogue</Link>.
      </Text>
    </Stack>
  )
}

export function RouteError(): ReactNode {
  const error = useRouteError()
  const location = useLocation()
  const navigate = useNavigate()
  const missing = error instanceof RequestError && error.status === 404
  const retry = (
    <Button size="sm" onClick={() => void navigate(location, { replace: true })}>
      Try again
    </Button>
  )
  return (
    <Stack className={styles.failure}>
      <h2 data-route-heading>{missing ? 'Not found' : 'That did not work'}</h2>
      <Notice tone="danger" action={!missing && retry}>
        {isRouteErrorResponse(error) ? `${error.status} ${error.statusText}` : errorMessage(error)}
      </Notice>
    </Stack>
  )
}
