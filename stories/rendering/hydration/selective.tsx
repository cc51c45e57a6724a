import { Suspense, useEffect, useLayoutEffect, useRef, useState, type ReactNode } from 'react'
import { renderToString } from 'react-dom/server'
import { Button } from '#src/ui/button'
import { Card, Heading, Row, Stack, Text } from '#stories/support/demo/layout'
import { Slow } from '#stories/support/demo/slow'
import { Island } from './island'
import { HydrationBadge } from './shop-page'

const PARTS = ['Reviews', 'Recipes', 'Questions']

interface PageProps {
  /** How many slices of 5 ms each part takes to hydrate. */
  slices: number
  onHydrated?: (name: string) => void
  clickLast?: boolean
}

function Follow({ name }: { name: string }): ReactNode {
  const [following, setFollowing] = useState(false)
  return (
    <Button
      size="sm"
      aria-label={`${following ? 'Following' : 'Follow'} ${name}`}
      onClick={() => setFollowing(!following)}
    >
      {following ? 'Following' : 'Follow'}
    </Button>
  )
}

function Part({ name, slices, onHydrated }: PageProps & { name: string }): ReactNode {
  useLayoutEffect(() => onHydrated?.(name), [name, onHydrated])
  return (
    <Card>
      <Row spread>
        <Heading>{name}</Heading>
        <Row>
          <HydrationBadge />
          <Follow name={name} />
        </Row>
      </Row>
      {Array.from({ length: slices }, (_, index) => (
        <Slow key={index} ms={5} />
      ))}
    </Card>
  )
}

function Page({ clickLast, ...props }: PageProps): ReactNode {
  const page = useRef<HTMLDivElement>(null)
  useEffect(() => {
    // The page is hydrated by now, and its parts are not.
    if (clickLast)
      queueMicrotask(() => page.current?.lastElementChild?.querySelector('button')?.click())
  }, [clickLast])
  return (
    <Stack ref={page}>
      {PARTS.map((name) => (
        <Suspense key={name}>
          <Part name={name} {...props} />
        </Suspense>
      ))}
    </Stack>
  )
}

export function Selective({ slices }: { slices: number }): ReactNode {
  const [html] = useState(() => renderToString(<Page slices={0} />))
  const [run, setRun] = useState<{ id: number; clickLast: boolean }>()
  const [order, setOrder] = useState<string[]>([])

  function start(clickLast: boolean): void {
    setOrder([])
    setRun({ id: (run?.id ?? 0) + 1, clickLast })
  }

  const app = run && (
    <Page
      slices={slices}
      clickLast={run.clickLast}
      onHydrated={(name) => setOrder((names) => [...names, name])}
    />
  )
  return (
    <>
      <Row>
        <Button onClick={() => start(false)}>Hydrate</Button>
        <Button onClick={() => start(true)}>Hydrate, and click the last part</Button>
      </Row>
      <Island key={run?.id} html={html} app={app} />
      <Text muted role="status">
        Hydrated: {order.join(', ') || 'nothing yet'}
      </Text>
    </>
  )
}
