'use client'

import {
  useCallback,
  useEffectEvent,
  useLayoutEffect,
  useRef,
  useState,
  type AriaAttributes,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
  type RefObject,
  type SyntheticEvent,
} from 'react'
import type { FocusTrail } from '../../lib/focus-trail'
import { isComposing } from '../../lib/is-composing'
import styles from './dialog.module.css'
import { focusContent, passGuard, wrapTab } from './focus'
import { showModal } from './show-modal'

interface ModalProps extends AriaAttributes {
  id: string
  role: 'dialog' | 'alertdialog'
  className: string
  lastFocusRef: RefObject<FocusTrail>
  closeOnBackdropClick: boolean
  onDismiss: () => void
  children: ReactNode
}

// React events bubble through a portal, to whichever row or form rendered the dialog.
const stop = (event: SyntheticEvent): void => event.stopPropagation()
const CONTAINED = {
  onSubmit: stop,
  onReset: stop,
  onChange: stop,
  onInput: stop,
  onInvalid: stop,
  onDoubleClick: stop,
  onContextMenu: stop,
  onKeyUp: stop,
  onCancel: stop,
  onClose: stop,
}

function isOnBackdrop({ target, currentTarget, clientX: x, clientY: y }: MouseEvent): boolean {
  const { left, right, top, bottom } = currentTarget.getBoundingClientRect()
  return target === currentTarget && (x < left || x > right || y < top || y > bottom)
}

/** A `<dialog>` that is open for as long as it is mounted. It asks to close, and never decides. */
export function Modal({
  lastFocusRef,
  closeOnBackdropClick,
  onDismiss,
  children,
  ...props
}: ModalProps): ReactNode {
  const [dialog, setDialog] = useState<HTMLDialogElement | null>(null)
  const pressedBackdrop = useRef(false)
  const dismiss = useEffectEvent(onDismiss)

  const show = useCallback(
    (element: HTMLDialogElement) => {
      setDialog(element)
      return showModal(element, lastFocusRef.current)
    },
    [lastFocusRef],
  )

  useLayoutEffect(() => {
    if (!dialog) return
    focusContent(dialog)

    // A back gesture, or Escape with nothing focused. A file input's `cancel` bubbles here too.
    const onCancel = (event: Event): void => {
      if (event.target !== dialog || !event.cancelable) return
      event.preventDefault()
      dismiss()
    }
    // The browser has closed it, as <form method="dialog"> does, but the state has the last word.
    const onClose = (): void => {
      if (dialog.open) return
      dialog.showModal()
      dismiss()
    }
    dialog.addEventListener('cancel', onCancel)
    dialog.addEventListener('close', onClose)
    return () => {
      dialog.removeEventListener('cancel', onCancel)
      dialog.removeEventListener('close', onClose)
    }
  }, [dialog])

  function handleKeyDown(event: KeyboardEvent<HTMLDialogElement>): void {
    stop(event)
    if (event.defaultPrevented || isComposing(event)) return
    if (event.key === 'Tab') wrapTab(event)
    if (event.key !== 'Escape') return
    if (event.currentTarget.querySelector(':popover-open:not([popover="manual"])')) return
    // Left to the browser, one Escape can close a whole stack, and a second cannot be refused.
    event.preventDefault()
    if (!event.repeat) onDismiss()
  }

  function handleClick(event: MouseEvent): void {
    stop(event)
    // Selecting text and letting go outside also makes a click on the backdrop.
    if (closeOnBackdropClick && pressedBackdrop.current && isOnBackdrop(event)) onDismiss()
  }

  return (
    <dialog
      {...props}
      {...CONTAINED}
      ref={show}
      onKeyDown={handleKeyDown}
      onClick={handleClick}
      onPointerDown={(event) => {
        pressedBackdrop.current = isOnBackdrop(event)
      }}
    >
      {/* The content waits until the dialog shows, or its autoFocus would do nothing. */}
      {dialog && (
        <>
          {/* Catches Shift+Tab. A key handler could not tell the parts of a date field apart. */}
          <span
            data-focus-guard
            tabIndex={0}
            className={styles.guard}
            onFocus={(event) => passGuard(dialog, event.relatedTarget)}
          />
          {children}
        </>
      )}
    </dialog>
  )
}
