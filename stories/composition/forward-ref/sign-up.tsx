import { useEffect, useRef, useState, type ReactNode, type SubmitEvent } from 'react'
import { TextField } from 'react-pattern-catalog/patterns/text-field'
import { Button } from '#src/ui/button'
import { Notice } from '#src/ui/notice'
import { Card, Heading, Row, Stack, Text } from '#stories/support/demo/layout'
import { createAccount, type SignUpResult } from './create-account'
import { focusFirst } from './focus-first'

type State = { status: 'idle' | 'sending' } | SignUpResult

export function SignUp({ apiUrl }: { apiUrl: string }): ReactNode {
  const [state, setState] = useState<State>({ status: 'idle' })
  const errors = state.status === 'failed' ? state.errors : {}

  // #region focus
  const name = useRef<HTMLInputElement>(null)
  const email = useRef<HTMLInputElement>(null)
  const username = useRef<HTMLInputElement>(null)

  // In an effect, so that the error is already in the page and is read out with its field.
  useEffect(() => {
    if (state.status !== 'failed') return
    // In any order: moving a field in the page needs no change here.
    const inputs = [email.current, name.current, username.current]
    focusFirst(inputs.filter((input) => input && state.errors[input.name]))
  }, [state])
  // #endregion

  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault()
    if (state.status === 'sending') return
    setState({ status: 'sending' })
    void createAccount(apiUrl, new FormData(event.currentTarget)).then(setState)
  }

  return (
    <form method="dialog" noValidate onSubmit={submit}>
      <Card>
        <Heading>Create your account</Heading>
        <Stack tight>
          <TextField
            ref={name}
            name="name"
            label="Full name"
            autoComplete="name"
            defaultValue="Amara Okafor"
            error={errors.name}
          />
          <TextField
            ref={email}
            name="email"
            label="Email"
            type="email"
            autoComplete="email"
            defaultValue="amara@example"
            error={errors.email}
          />
          <TextField
            ref={username}
            name="username"
            label="Username"
            hint="Others see this beside your comments."
            autoComplete="username"
            defaultValue="amara"
            error={errors.username}
          />
          <Row>
            {/* Not `disabled`, which would drop the focus. */}
            <Button type="submit" variant="primary" aria-disabled={state.status === 'sending'}>
              Create account
            </Button>
            <Text muted role="status">
              {state.status === 'sending' && 'Sending…'}
              {state.status === 'created' && `Welcome, ${state.username}.`}
            </Text>
          </Row>
        </Stack>
        {state.status === 'failed' && state.message && (
          <Notice tone="danger">{state.message}</Notice>
        )}
      </Card>
    </form>
  )
}
