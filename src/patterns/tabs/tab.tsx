'use client'

import type { ComponentProps, KeyboardEvent, MouseEvent, ReactNode } from 'react'
import { composeHandlers } from '../../lib/compose-handlers'
import { clickOnKey, useRequiredContext } from '../../lib/compound'
import { cx } from '../../lib/cx'
import { isFromField, isFromPortal } from '../../lib/dom'
import { Icon } from '../../ui/icon'
import { Slot } from '../slot'
import { TabListContext } from './context'
import { partId } from './dom'
import styles from './tabs.module.css'

export interface TabProps extends Omit<ComponentProps<'button'>, 'id'> {
  /** Pairs it with the `TabPanel` of the same value. Any text will do. */
  value: string
  /** It cannot be selected, and the arrow keys skip it. */
  disabled?: boolean
  /** Adds a close icon. Called when that is clicked or Delete is pressed. Remove the tab and its panel here. */
  onClose?: () => void
  /** Replaces its own text: `close` is the close icon's tooltip. */
  labels?: { close?: string }
  /** Makes its one child, such as a link, the tab. No close icon is added. */
  asChild?: boolean
}

/** Stops a press from moving the focus, and a click from following a link. */
function ignore(event: MouseEvent): void {
  if (!isFromPortal(event)) event.preventDefault()
}

/** Selects one panel. */
export function Tab({
  value,
  disabled = false,
  onClose,
  labels,
  asChild = false,
  className,
  children,
  onClick,
  onKeyDown,
  onMouseDown,
  ...props
}: TabProps): ReactNode {
  const tabs = useRequiredContext(TabListContext, 'Tab', 'TabList')
  const close = disabled ? undefined : onClose

  const selected = value === tabs.selected
  const Element = asChild ? Slot : 'button'

  function handleClick(event: MouseEvent): void {
    if (!isFromPortal(event)) tabs.select(value)
  }

  function handleKeyDown(event: KeyboardEvent<HTMLElement>): void {
    clickOnKey(event)
    if (event.key !== 'Delete' || !close || isFromPortal(event) || isFromField(event)) return
    event.preventDefault()
    // A held key would close each neighbour in turn.
    if (!event.repeat) close()
  }

  return (
    <Element
      aria-keyshortcuts={close && 'Delete'}
      {...props}
      type="button"
      role="tab"
      id={partId(tabs.id, 'tab', value)}
      aria-controls={partId(tabs.id, 'panel', value)}
      aria-selected={selected}
      // The `disabled` attribute would drop the focus before it could move to another tab.
      aria-disabled={disabled || undefined}
      tabIndex={value === tabs.tabStop && !disabled ? 0 : -1}
      data-value={value}
      data-state={selected ? 'active' : 'inactive'}
      className={cx(styles.tab, className)}
      onClick={disabled ? ignore : composeHandlers(onClick, handleClick)}
      onMouseDown={disabled ? ignore : onMouseDown}
      onKeyDown={composeHandlers(onKeyDown, handleKeyDown)}
    >
      {children}
      {close && !asChild && (
        // A tab may not contain a button, so pointers get this icon and keyboards get Delete.
        <span
          aria-hidden
          title={labels?.close ?? 'Close'}
          className={styles.close}
          onMouseDown={ignore}
          onClick={(event) => {
            event.stopPropagation()
            close()
          }}
        >
          <Icon name="close" width={12} height={12} />
        </span>
      )}
    </Element>
  )
}
