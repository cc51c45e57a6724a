import type { ReactNode } from 'react'
import { Form, replace, useActionData, useNavigation } from 'react-router'
import { getReturnPath } from 'react-pattern-catalog/patterns/route-guards'
import { TextField } from 'react-pattern-catalog/patterns/text-field'
import { Button } from '#src/ui/button'
import { Row, Stack } from '#stories/support/demo/layout'
import { CARD } from '../backend'
import { getFormField, libraryContext, mutate, type Args, type ActionError } from './api'
import styles from './app.module.css'

export async function signIn(args: Args): Promise<ActionError | Response> {
  const card = (await getFormField(args.request, 'card')).trim()
  // `replace`, so that Back does not lead to the sign-in page again.
  return (await mutate(args, 'POST', '/session', { card })) ?? replace(getReturnPath(args.url))
}

export async function signOut(args: Args): Promise<Response> {
  const failure = await mutate(args, 'DELETE', '/session')
  if (failure) throw new Error(`You are still signed in. ${failure.data.message}`)
  args.context.get(libraryContext).drafts.clear()
  return replace('/books')
}

export function SignIn(): ReactNode {
  const failure = useActionData<{ message: string }>()
  const busy = useNavigation().formMethod === 'POST'
  return (
    <Form method="post" className={styles.narrow}>
      <Stack>
        <h2 data-route-heading>Sign in</h2>
        <TextField
          name="card"
          label="Card number"
          hint={`In this demo, ${CARD}.`}
          inputMode="numeric"
          autoComplete="off"
          error={failure?.message}
        />
        <Row>
          <Button type="submit" variant="primary" aria-disabled={busy}>
            Continue
          </Button>
        </Row>
      </Stack>
    </Form>
  )
}
