'use client'

import { useId, useState, type ReactNode, type SyntheticEvent } from 'react'
import { errorMessage } from '../../lib/error-message'
import { replayEarlyInput } from '../../lib/replay-early-input'
import { Button } from '../../ui/button'
import { Input, Label } from '../../ui/input'
import { Notice } from '../../ui/notice'
import type { AuthLabels } from './labels'
import { isUnauthorised, type Credentials } from './session'
import styles from './with-auth.module.css'

interface SignInFormProps {
  labels: AuthLabels
  onSignIn: (credentials: Credentials) => Promise<void>
  /** The address of the user whose session has just expired. */
  expiredEmail?: string
}

type Attempt = { status: 'idle' | 'sending' } | { status: 'failed'; message: string }

export function SignInForm({ labels, onSignIn, expiredEmail }: SignInFormProps): ReactNode {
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
        ? labels.wrongCredentials
        : labels.signInFailed(errorMessage(error))
      setAttempt({ status: 'failed', message })
    })
  }

  return (
    // Before hydration, a submit would put the password in the URL. With this method it does nothing.
    <form ref={replayEarlyInput} method="dialog" className={styles.form} onSubmit={submit}>
      <p className={styles.title}>{labels.signInTitle}</p>
      {expired && (
        <Notice tone="warning" role="alert">
          {labels.expired}
        </Notice>
      )}
      <div className={styles.field}>
        <Label htmlFor={`${id}-email`}>{labels.email}</Label>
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
        <Label htmlFor={`${id}-password`}>{labels.password}</Label>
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
        {sending ? labels.signingIn : labels.signIn}
      </Button>
      {attempt.status === 'failed' && <Notice tone="danger">{attempt.message}</Notice>}
    </form>
  )
}
