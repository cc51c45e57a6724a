'use client'

import {
  useCallback,
  useLayoutEffect,
  useRef,
  useState,
  type AriaAttributes,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
  type Ref,
  type RefObject,
  type SyntheticEvent,
} from 'react'
import { isElement } from '../../lib/dom'
import type { FocusTrail } from '../../lib/focus-trail'
import { isComposing } from '../../lib/is-composing'
import { PORTAL_BOUNDARY } from '../../lib/portal-boundary'
import { useEffectEvent } from '../../lib/use-effect-event'
import type { Presence } from '../../lib/use-presence'
import { mergeRefs, useMergedRefs } from '../merge-refs'
import styles from './dialog.module.css'
import { focusContent, redirectGuardFocus, wrapTab } from './focus'
import { showModal } from './show-modal'

interface ModalProps extends AriaAttributes {
  ref: Ref<HTMLDialogElement> | undefined
  presence: Presence
  id: string
  role: 'dialog' | 'alertdialog'
  className: string
  lastFocusRef: RefObject<FocusTrail>
  closeOnBackdropClick: boolean
  onDismiss: () => void
  children: ReactNode
}

// These stop in the DOM too, like clicks and keys: the page behind a modal must not act on them.
const stopPropagation = (event: SyntheticEvent): void => event.stopPropagation()
const STOP_PROPAGATION = {
  onSubmit: stopPropagation,
  onReset: stopPropagation,
  onChange: stopPropagation,
  onInput: stopPropagation,
  onInvalid: stopPropagation,
  onDoubleClick: stopPropagation,
  onContextMenu: stopPropagation,
  onKeyUp: stopPropagation,
  onCancel: stopPropagation,
  onClose: stopPropagation,
}

function isOnBackdrop({ target, currentTarget, clientX: x, clientY: y }: MouseEvent): boolean {
  const { left, right, top, bottom } = currentTarget.getBoundingClientRect()
  return target === currentTarget && (x < left || x > right || y < top || y > bottom)
}

/** Whether the browser has a nearer use for Escape: to close a popup, or to clear a search. */
function browserTakesEscape({ currentTarget, target }: KeyboardEvent): boolean {
  const isSearch = isElement(target) && target.matches('input[type="search"]')
  if (isSearch && 'value' in target && target.value !== '') return true
  // Inside `:is()`, a selector that the browser does not know is no error.
  return !!currentTarget.querySelector(':is(:popover-open:not([popover="manual"]), select:open)')
}

/** A `<dialog>` that is open while it is mounted. It calls `onDismiss`, and never closes itself. */
export function Modal({
  ref,
  presence,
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

  const dialogRef = useMergedRefs<HTMLDialogElement>(show, presence.ref)
  // Not merged with `show`, or an inline ref would close and reopen the dialog on every render.
  useLayoutEffect(() => (dialog ? mergeRefs(ref)(dialog) : undefined), [ref, dialog])

  const closing = presence.props.inert
  useLayoutEffect(() => {
    if (dialog && !closing) focusContent(dialog)
  }, [dialog, closing])

  useLayoutEffect(() => {
    if (!dialog) return
    // A back gesture, or Escape with nothing focused. A file input's `cancel` bubbles here too.
    const onCancel = (event: Event): void => {
      if (event.target !== dialog || !event.cancelable) return
      event.preventDefault()
      dismiss()
    }
    // The browser has closed it, as <form method="dialog"> does, but React's state decides.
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
    stopPropagation(event)
    if (event.defaultPrevented) return
    if (event.key === 'Tab' && !isComposing(event)) wrapTab(event)
    if (event.key !== 'Escape' || browserTakesEscape(event)) return
    // By default one Escape can close a whole stack, and a second one cannot be prevented.
    event.preventDefault()
    if (!event.repeat && !isComposing(event)) onDismiss()
  }

  function handleClick(event: MouseEvent): void {
    stopPropagation(event)
    // Selecting text and releasing outside also fires a click on the backdrop.
    if (closeOnBackdropClick && pressedBackdrop.current && isOnBackdrop(event)) onDismiss()
  }

  return (
    <dialog
      {...props}
      {...presence.props}
      {...PORTAL_BOUNDARY}
      {...STOP_PROPAGATION}
      ref={dialogRef}
      onKeyDown={handleKeyDown}
      onClick={handleClick}
      onPointerDownCapture={(event) => {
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
            onFocus={(event) => redirectGuardFocus(dialog, event.relatedTarget)}
          />
          {children}
        </>
      )}
    </dialog>
  )
}
