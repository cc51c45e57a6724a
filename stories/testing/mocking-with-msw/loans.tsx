import { useEffect, useState, type ReactNode } from 'react'
import * as v from 'valibot'
import { Button } from '#src/ui/button'
import { Notice } from '#src/ui/notice'
import { Spinner } from '#src/ui/spinner'
import { Card, Heading, Row, Stack, Text } from '#stories/support/demo/layout'

const LoanList = v.array(v.object({ title: v.string(), due: v.string() }))

type State =
  | { status: 'loading' }
  | { status: 'error' }
  | { status: 'success'; loans: v.InferOutput<typeof LoanList> }

async function loadLoans(url: string, signal: AbortSignal): Promise<State> {
  try {
    const response = await fetch(url, { signal })
    if (!response.ok) return { status: 'error' }
    return { status: 'success', loans: v.parse(LoanList, await response.json()) }
  } catch {
    return { status: 'error' }
  }
}

function Books({ url, onRetry }: { url: string; onRetry: () => void }): ReactNode {
  const [state, setState] = useState<State>({ status: 'loading' })

  useEffect(() => {
    const controller = new AbortController()
    void loadLoans(url, controller.signal).then((next) => {
      if (!controller.signal.aborted) setState(next)
    })
    return () => controller.abort()
  }, [url])

  if (state.status === 'loading') {
    return (
      <Row role="status">
        <Spinner /> Loading your loans
      </Row>
    )
  }
  if (state.status === 'error') {
    const retry = (
      <Button size="sm" onClick={onRetry}>
        Try again
      </Button>
    )
    return (
      <Notice tone="danger" action={retry}>
        Your loans did not load.
      </Notice>
    )
  }
  if (state.loans.length === 0) return <Text muted>You have nothing on loan.</Text>
  return (
    <Stack tight role="list">
      {state.loans.map(({ title, due }) => (
        <Row spread role="listitem" key={title}>
          {title}
          <Text muted>Due {due}</Text>
        </Row>
      ))}
    </Stack>
  )
}

export function Loans({ url }: { url: string }): ReactNode {
  const [attempt, setAttempt] = useState(0)
  return (
    <Card>
      <Heading>Your loans</Heading>
      <Books key={attempt} url={url} onRetry={() => setAttempt(attempt + 1)} />
    </Card>
  )
}
