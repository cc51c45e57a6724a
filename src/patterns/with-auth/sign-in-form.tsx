'use client'

import { useId, useState, type ReactNode, type SyntheticEvent } from 'react'
import { errorMessage } from '../../lib/error-message'
import { Button } from '../../ui/button'
import { Input, Label } from '../../ui/input'
import { Notice } from '../../ui/notice'
import { isUnauthorised, type Credentials } from './session'
import styles from './with-auth.module.css'

interface SignInFormProps {
  onSignIn: (credentials: Credentials) => Promise<void>
  /** The address of the user whose session has just expired. */
  expiredEmail?: string
}

type Attempt = { status: 'idle' | 'sending' } | { status: 'failed'; message: string }

export function SignInForm({ onSignIn, expiredEmail }: SignInFormProps): ReactNode {
  const id = useId()
  const expired = expiredEmail !== undefined
  const [email, setEmail] = useState(expiredEmail ?? '')
  const [password, setPassword] = useState('')
  const [attempt, setAttempt] = useState<Attempt>({ status: 'idle' })
  const sending = attempt.status === 'sending'

  function submit(event: SyntheticEvent): void {
    event.preventDefault()
    if (sending) return
    setAttempt({ status: 'sending' })
    // Success needs no handling: it takes this form off the page.
    onSignIn({ email, password }).catch((error: unknown) => {
      const message = isUnauthorised(error)
        ? 'The email or password is wrong.'
        : errorMessage(error)
      setAttempt({ status: 'failed', message })
    })
  }

  return (
    <form className={styles.form} onSubmit={submit}>
      <p className={styles.title}>Sign in</p>
      {expired && (
        <Notice tone="warning" role="alert">
          Your session has expired. Sign in again to carry on where you were.
        </Notice>
      )}
      <div className={styles.field}>
        <Label htmlFor={`${id}-email`}>Email</Label>
        <Input
          id={`${id}-email`}
          name="email"
          type="email"
          autoComplete="username"
          required
          data-sign-in-start={expired ? undefined : ''}
          value={email}
          onChange={(event) => setEmail(event.target.value)}
        />
      </div>
      <div className={styles.field}>
        <Label htmlFor={`${id}-password`}>Password</Label>
        <Input
          id={`${id}-password`}
          name="password"
          type="password"
          autoComplete="current-password"
          required
          data-sign-in-start={expired ? '' : undefined}
          value={password}
          onChange={(event) => setPassword(event.target.value)}
        />
      </div>
      {/* Not `disabled`, which would drop the focus. */}
      <Button type="submit" variant="primary" aria-disabled={sending}>
        {sending ? 'Signing in…' : 'Sign in'}
      </Button>
      {attempt.status === 'failed' && <Notice tone="danger">{attempt.message}</Notice>}
    </form>
  )
}
