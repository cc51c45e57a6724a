import { useRef, useState, type ReactNode } from 'react'
import * as v from 'valibot'
import {
  CodeInput,
  type CodeInputHandle,
  type CodeInputProps,
} from 'react-pattern-catalog/patterns/code-input'
import { errorMessage } from '#src/lib/error-message'
import { RequestError, requestJson } from '#src/lib/request'
import { Button } from '#src/ui/button'
import { Notice } from '#src/ui/notice'
import { Card, Heading, Row, Stack, Text } from '#stories/support/demo/layout'

const Verified = v.object({ verified: v.literal(true) })
const ValidationError = v.object({ errors: v.object({ code: v.string() }) })

type State =
  { status: 'idle' | 'checking' | 'verified' } | { status: 'rejected' | 'failed'; message: string }

async function verify(apiUrl: string, code: string): Promise<State> {
  try {
    await requestJson(`${apiUrl}/verifications`, Verified, { method: 'POST', body: { code } })
    return { status: 'verified' }
  } catch (error) {
    return error instanceof RequestError && v.is(ValidationError, error.body)
      ? { status: 'rejected', message: error.body.errors.code }
      : { status: 'failed', message: errorMessage(error) }
  }
}

interface VerifyPhoneProps extends Pick<CodeInputProps, 'label' | 'hint' | 'disabled'> {
  apiUrl: string
}

export function VerifyPhone({ apiUrl, ...props }: VerifyPhoneProps): ReactNode {
  const [code, setCode] = useState('')
  const [state, setState] = useState<State>({ status: 'idle' })
  const checking = state.status === 'checking'
  const locked = checking || state.status === 'verified'

  const field = useRef<CodeInputHandle>(null)

  async function check(digits: string): Promise<void> {
    if (locked) return
    if (digits.length < 6) {
      setState({ status: 'rejected', message: 'Enter all six digits.' })
      field.current?.focus()
      return
    }
    setState({ status: 'checking' })
    const result = await verify(apiUrl, digits)
    setState(result)
    if (result.status === 'rejected') field.current?.select()
  }

  function startAgain(): void {
    if (checking) return
    field.current?.clear()
    field.current?.focus()
  }

  return (
    <form
      method="dialog"
      noValidate
      onSubmit={(event) => {
        event.preventDefault()
        void check(code)
      }}
    >
      <Card>
        <Heading>Check your phone</Heading>
        <Stack tight>
          <CodeInput
            ref={field}
            {...props}
            error={state.status === 'rejected' && state.message}
            // Not `disabled`, which would drop the focus.
            readOnly={locked}
            value={code}
            onValueChange={(digits) => {
              setCode(digits)
              setState({ status: 'idle' })
            }}
            onComplete={(digits) => void check(digits)}
          />
          <Row>
            <Button type="submit" variant="primary" aria-disabled={locked}>
              Verify
            </Button>
            <Button variant="ghost" aria-disabled={checking} onClick={startAgain}>
              Start again
            </Button>
            <Text muted role="status">
              {checking && 'Checking…'}
              {state.status === 'verified' && 'Verified.'}
            </Text>
          </Row>
        </Stack>
        {state.status === 'failed' && <Notice tone="danger">{state.message}</Notice>}
      </Card>
    </form>
  )
}
