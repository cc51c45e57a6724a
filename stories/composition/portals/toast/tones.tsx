import { useCallback, useRef, useState, type ReactNode } from 'react'
import type { ToastOptions } from 'react-pattern-catalog/patterns/toast'
import { ToastItem } from '#src/patterns/toast/toast-item'
import styles from '#src/patterns/toast/toast.module.css'
import { Button } from '#src/ui/button'
import { Row } from '#stories/support/demo/layout'

const EXAMPLES: ToastOptions[] = [
  { message: 'Reminder set for 09:00.' },
  { tone: 'success', message: 'Message archived.', action: { label: 'Undo', onClick() {} } },
  { tone: 'danger', message: 'Not forwarded. The connection failed.' },
  {
    message:
      'Proofs_spring-catalogue_final-with-corrections_2027-02-14.pdf was too large to attach, so Amara will get a link that works for 30 days.',
  },
]
const ALL = EXAMPLES.map((toast, id) => ({ ...toast, id, announced: true, open: true }))

/** Every variant of a toast at once, in the page and not in the window's corner. */
export function Tones(): ReactNode {
  const [toasts, setToasts] = useState(ALL)
  const again = useRef<HTMLButtonElement>(null)
  const keepFocus = useCallback((item: HTMLElement) => {
    if (item.matches(':focus-within')) again.current?.focus()
  }, [])
  const remove = (id: number): void => setToasts(toasts.filter((toast) => toast.id !== id))
  return (
    <>
      <ol className={styles.list}>
        {toasts.map((toast) => (
          <ToastItem
            key={toast.id}
            toast={toast}
            dismissLabel="Dismiss"
            onDismiss={() => remove(toast.id)}
            onExited={remove}
            onLeave={keepFocus}
          />
        ))}
      </ol>
      <Row>
        <Button ref={again} size="sm" onClick={() => setToasts(ALL)}>
          Bring them back
        </Button>
      </Row>
    </>
  )
}
