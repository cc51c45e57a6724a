import type { ReactNode } from 'react'
import { createMemoryRouter, Link, useParams } from 'react-router'
import { TextField } from 'react-pattern-catalog/patterns/text-field'
import { Stack, Text } from '#stories/support/demo/layout'
import { MemoryBrowser } from '../memory-browser'
import styles from './pitfalls.module.css'

function ReviewForm({ title }: { title: string }): ReactNode {
  return (
    <Stack>
      <TextField label={`Your review of ${title}`} autoComplete="off" />
      <Text>
        <Link to={title === 'Emma' ? '/review/Kokoro' : '/review/Emma'}>Next book</Link>
      </Text>
    </Stack>
  )
}

function BrokenReviewPage(): ReactNode {
  const { title = '' } = useParams()
  return <ReviewForm title={title} />
}

function FixedReviewPage(): ReactNode {
  const { title = '' } = useParams()
  return <ReviewForm key={title} title={title} />
}

export function SameRoute({ broken }: { broken?: boolean }): ReactNode {
  const routes = [
    { path: '/review/:title', Component: broken ? BrokenReviewPage : FixedReviewPage },
    { path: '*', element: <Text>Page not found.</Text> },
  ]
  return (
    <MemoryBrowser
      createRouter={() => createMemoryRouter(routes, { initialEntries: ['/review/Emma'] })}
      className={styles.page}
    />
  )
}
