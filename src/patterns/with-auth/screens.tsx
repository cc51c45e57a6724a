import type { ReactNode } from 'react'
import { Button } from '../../ui/button'
import { Icon } from '../../ui/icon'
import { Notice } from '../../ui/notice'
import { Spinner } from '../../ui/spinner'
import styles from './with-auth.module.css'

export function Checking(): ReactNode {
  return (
    <div role="status" className={styles.message}>
      <Spinner />
      <p>Checking your session</p>
    </div>
  )
}

export function CheckFailed(props: { message: string; onRetry: () => void }): ReactNode {
  return (
    <div className={styles.message}>
      <Notice
        tone="danger"
        action={
          <Button size="sm" onClick={props.onRetry}>
            Try again
          </Button>
        }
      >
        Your session could not be checked. {props.message}
      </Notice>
    </div>
  )
}

interface ForbiddenProps {
  name: string
  role: string | undefined
  onSignOut: (() => void) | undefined
}

export function Forbidden({ name, role, onSignOut }: ForbiddenProps): ReactNode {
  return (
    <div className={styles.message}>
      <Icon name="lock" width={24} height={24} />
      <div role="alert">
        <p className={styles.title}>You do not have access</p>
        <p>
          This needs the {role} role, which <bdi>{name}</bdi> does not have.
        </p>
      </div>
      <Button onClick={onSignOut}>Sign out</Button>
    </div>
  )
}
