import type { ReactNode } from 'react'
import { Button } from '../../ui/button'
import { Icon } from '../../ui/icon'
import { Notice } from '../../ui/notice'
import { Spinner } from '../../ui/spinner'
import type { AuthLabels } from './labels'
import styles from './with-auth.module.css'

export function Checking({ labels }: { labels: AuthLabels }): ReactNode {
  return (
    <div role="status" className={styles.message}>
      <Spinner />
      <p>{labels.checking}</p>
    </div>
  )
}

interface CheckFailedProps {
  labels: AuthLabels
  message: string
  onRetry: () => void
}

export function CheckFailed({ labels, message, onRetry }: CheckFailedProps): ReactNode {
  return (
    <div className={styles.message}>
      <Notice
        tone="danger"
        action={
          <Button size="sm" onClick={onRetry}>
            {labels.retry}
          </Button>
        }
      >
        {labels.checkFailed(message)}
      </Notice>
    </div>
  )
}

interface ForbiddenProps {
  labels: AuthLabels
  name: string
  role: string
  onSignOut: (() => void) | undefined
}

export function Forbidden({ labels, name, role, onSignOut }: ForbiddenProps): ReactNode {
  return (
    <div className={styles.message}>
      <Icon name="lock" width={24} height={24} />
      <div role="alert">
        <p className={styles.title}>{labels.forbiddenTitle}</p>
        <p>{labels.forbidden(role, <bdi>{name}</bdi>)}</p>
      </div>
      <Button onClick={onSignOut}>{labels.signOut}</Button>
    </div>
  )
}
