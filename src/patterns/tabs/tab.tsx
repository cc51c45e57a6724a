'use client'

import type { ComponentProps, KeyboardEvent, MouseEvent, ReactNode } from 'react'
import { composeHandlers } from '../../lib/compose-handlers'
import { useRequiredContext } from '../../lib/compound'
import { cx } from '../../lib/cx'
import { Icon } from '../../ui/icon'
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
}

/** Stops a press from moving the focus. */
function preventFocusChange(event: MouseEvent): void {
  event.preventDefault()
}

/** Selects one panel. */
export function Tab({
  value,
  disabled = false,
  onClose,
  className,
  children,
  onClick,
  onKeyDown,
  onMouseDown,
  ...props
}: TabProps): ReactNode {
  const tabs = useRequiredContext(TabListContext, 'Tab', 'TabList')
  const close = disabled ? undefined : onClose

  function handleKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Delete' || !close) return
    event.preventDefault()
    // A held key would close each neighbour in turn.
    if (!event.repeat) close()
  }

  return (
    <button
      aria-keyshortcuts={close && 'Delete'}
      {...props}
      type="button"
      role="tab"
      id={partId(tabs.id, 'tab', value)}
      aria-controls={partId(tabs.id, 'panel', value)}
      aria-selected={value === tabs.selected}
      // The `disabled` attribute would drop the focus before it could move to another tab.
      aria-disabled={disabled || undefined}
      tabIndex={value === tabs.tabStop && !disabled ? 0 : -1}
      data-value={value}
      className={cx(styles.tab, className)}
      onClick={disabled ? undefined : composeHandlers(onClick, () => tabs.select(value))}
      onMouseDown={disabled ? preventFocusChange : onMouseDown}
      onKeyDown={composeHandlers(onKeyDown, handleKeyDown)}
    >
      {children}
      {close && (
        // A tab may not contain a button, so pointers get this icon and keyboards get Delete.
        <span
          aria-hidden
          title="Close"
          className={styles.close}
          onMouseDown={preventFocusChange}
          onClick={(event) => {
            event.stopPropagation()
            close()
          }}
        >
          <Icon name="close" width={12} height={12} />
        </span>
      )}
    </button>
  )
}
