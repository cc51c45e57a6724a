'use client'

import { createContext, type ComponentProps, type ReactNode } from 'react'
import { useRequiredContext } from '../../lib/compound'
import { Icon } from '../../ui/icon'
import { MenuListContext } from './context'
import { Item, type MenuItemProps } from './menu-item'
import styles from './menu.module.css'

// None of these has state of its own, which would be lost each time the list unmounts.

const check = <Icon name="check" className={styles.check} />

export interface MenuCheckboxItemProps extends Omit<MenuItemProps, 'onSelect' | 'defaultChecked'> {
  /** Whether it is checked. */
  checked: boolean
  /** Called with the state that the user asked for. */
  onCheckedChange?: (checked: boolean) => void
}

/** An option that is on or off. */
export function MenuCheckboxItem({
  checked,
  onCheckedChange,
  children,
  ...props
}: MenuCheckboxItemProps): ReactNode {
  return (
    <Item
      {...props}
      part="MenuCheckboxItem"
      role="menuitemcheckbox"
      aria-checked={checked}
      onSelect={() => onCheckedChange?.(!checked)}
    >
      {children}
      {check}
    </Item>
  )
}

interface RadioState {
  /** The `value` of the checked item. */
  value: string
  /** Called with the `value` that the user asked for. */
  onValueChange?: (value: string) => void
}

const RadioContext = createContext<RadioState | null>(null)

export interface MenuRadioGroupProps
  extends Omit<ComponentProps<'div'>, 'defaultValue'>, RadioState {}

/** Items of which one is checked. Name it with `aria-label`. */
export function MenuRadioGroup({ value, onValueChange, ...props }: MenuRadioGroupProps): ReactNode {
  useRequiredContext(MenuListContext, 'MenuRadioGroup', 'MenuList')
  return (
    <RadioContext value={{ value, onValueChange }}>
      <div {...props} role="group" />
    </RadioContext>
  )
}

export interface MenuRadioItemProps extends Omit<MenuItemProps, 'onSelect'> {
  /** What the group's `value` is while this item is checked. */
  value: string
}

/** One choice of a `MenuRadioGroup`. */
export function MenuRadioItem({ value, children, ...props }: MenuRadioItemProps): ReactNode {
  const group = useRequiredContext(RadioContext, 'MenuRadioItem', 'MenuRadioGroup')
  const checked = group.value === value
  return (
    <Item
      {...props}
      part="MenuRadioItem"
      role="menuitemradio"
      aria-checked={checked}
      onSelect={checked ? undefined : () => group.onValueChange?.(value)}
    >
      {children}
      {check}
    </Item>
  )
}
