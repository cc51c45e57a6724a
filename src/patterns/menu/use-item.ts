import type { HTMLAttributes, Ref } from 'react'
import { moveFocusOnUnmount, neighboursOf } from '../../lib/compound'
import { cx } from '../../lib/cx'
import { useMergedRefs } from '../merge-refs'
import { findItems } from './context'
import styles from './menu.module.css'

interface ItemOptions {
  disabled?: boolean
  textValue?: string
}

type ElementProps<E> = HTMLAttributes<E> & { ref?: Ref<E>; 'data-text-value'?: string }

function keepFocusInList(item: HTMLElement | null): (() => void) | undefined {
  if (!item) return undefined
  return () =>
    moveFocusOnUnmount(item, () => {
      const list = item.closest<HTMLElement>('[role="menu"]')
      return list ? [...neighboursOf(item, findItems(list)), list] : []
    })
}

/** Turns the props of any kind of item into those of its element. */
export function useItem<E extends HTMLElement>({
  disabled = false,
  textValue,
  ref,
  className,
  ...props
}: ElementProps<E> & ItemOptions): ElementProps<E> {
  return {
    ...props,
    ref: useMergedRefs<E>(ref, keepFocusInList),
    tabIndex: -1,
    'aria-disabled': disabled || undefined,
    'data-text-value': textValue,
    className: cx(styles.item, className),
  }
}
