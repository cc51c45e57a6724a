import type { ReactNode } from 'react'
import { Form, replace, useActionData, useNavigation } from 'react-router'
import { getReturnPath } from 'react-pattern-catalog/patterns/route-guards'
import { TextField } from 'react-pattern-catalog/patterns/text-field'
import { Button } from '#src/ui/button'
import { Row, Stack } from '#stories/support/demo/layout'
import { CARD } from '../backend'
import { fieldOf, libraryContext, write, type Args, type Refusal } from './api'
import styles from './app.module.css'

export async function signIn(args: Args): Promise<Refusal | Response> {
  const card = (await fieldOf(args.request, 'card')).trim()
  // `replace`, so that Back does not lead to the sign-in page again.
  return (await write(args, 'POST', '/session', { card })) ?? replace(getReturnPath(args.url))
}

export async function signOut(args: Args): Promise<Response> {
  const refusal = await write(args, 'DELETE', '/session')
  if (refusal) throw new Error(`You are still signed in. ${refusal.data.message}`)
  args.context.get(libraryContext).drafts.clear()
  return replace('/books')
}

export function SignIn(): ReactNode {
  const refusal = useActionData<{ message: string }>()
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
          error={refusal?.message}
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
