'use client'

import { useId, type MouseEvent, type ReactElement, type ReactNode, type Ref } from 'react'
import { cx } from '../../lib/cx'
import { useControllableState } from '../../lib/use-controllable-state'
import { usePresence, WhileOpen } from '../../lib/use-presence'
import { Button } from '../../ui/button'
import { Icon } from '../../ui/icon'
import { Portal } from '../portal'
import { Slot } from '../slot'
import styles from './dialog.module.css'
import { useLastFocus } from './focus'
import { Modal } from './modal'

/** Spread these on the button that opens the dialog. */
export interface DialogTriggerProps {
  'aria-haspopup': 'dialog'
  'aria-controls': string | undefined
  onClick: (event: MouseEvent<HTMLElement>) => void
}

export interface DialogState {
  close: () => void
}

export interface DialogProps {
  /** The heading, which also names the dialog. */
  title: ReactNode
  /** A sentence under the heading, read out on opening. */
  description?: ReactNode
  /** Whether it is open, when the parent owns the state. */
  open?: boolean
  /** Whether it starts open, when it owns the state. */
  defaultOpen?: boolean
  /** Called with the state that the user asked for. */
  onOpenChange?: (open: boolean) => void
  /** The button that opens it: an element, which gets its props as with `asChild`, or a function. */
  trigger?: ReactElement | ((props: DialogTriggerProps) => ReactNode)
  /** `alertdialog` is for a question that interrupts, such as a confirmation. */
  role?: 'dialog' | 'alertdialog'
  /** Whether a click outside closes it. Leave it off where a stray click would lose work. */
  closeOnBackdropClick?: boolean
  /** The name of the button in the corner. */
  closeLabel?: string
  /** Added to the `<dialog>` element. */
  className?: string
  /** Receives the `<dialog>` element while it shows. Give it to a popup as its portal container. */
  ref?: Ref<HTMLDialogElement>
  /** The content, mounted only while open. A function is given `{ close }`. */
  children?: ReactNode | ((state: DialogState) => ReactNode)
}

/** A modal dialog. The page behind it is inert and does not scroll. */
export function Dialog({
  title,
  description,
  open: openProp,
  defaultOpen = false,
  onOpenChange,
  trigger,
  role = 'dialog',
  closeOnBackdropClick = false,
  closeLabel = 'Close',
  className,
  ref,
  children,
}: DialogProps): ReactNode {
  const id = useId()
  const [open, setOpen] = useControllableState({
    value: openProp,
    defaultValue: defaultOpen,
    onChange: onOpenChange,
  })
  const presence = usePresence(open)
  const lastFocusRef = useLastFocus(!presence.present)
  const close = (): void => setOpen(false)

  const triggerProps: DialogTriggerProps = {
    'aria-haspopup': 'dialog',
    'aria-controls': open ? id : undefined,
    onClick(event) {
      // A button with no `type` would also submit the form around it.
      if (event.currentTarget.matches('button:not([type])')) event.preventDefault()
      // Safari does not focus a clicked button, and focus must have somewhere to come back to.
      event.currentTarget.focus({ preventScroll: true })
      setOpen(true)
    },
  }

  const renderContent = (): ReactNode => (
    <>
      <div className={styles.header}>
        <h2 id={`${id}-title`} tabIndex={-1}>
          {title}
        </h2>
        {description && <p id={`${id}-description`}>{description}</p>}
      </div>
      {typeof children === 'function' ? children({ close }) : children}
    </>
  )

  return (
    <>
      {typeof trigger === 'function'
        ? trigger(triggerProps)
        : trigger && <Slot {...{ type: 'button', ...triggerProps }}>{trigger}</Slot>}
      {presence.present && (
        <Portal>
          <Modal
            ref={ref}
            presence={presence}
            id={id}
            role={role}
            aria-labelledby={`${id}-title`}
            aria-describedby={description ? `${id}-description` : undefined}
            className={cx(styles.dialog, className)}
            lastFocusRef={lastFocusRef}
            closeOnBackdropClick={closeOnBackdropClick}
            onDismiss={close}
          >
            <WhileOpen open={open} render={renderContent} />
            <Button
              variant="ghost"
              size="icon"
              aria-label={closeLabel}
              className={styles.close}
              onClick={close}
            >
              <Icon name="close" />
            </Button>
          </Modal>
        </Portal>
      )}
    </>
  )
}
