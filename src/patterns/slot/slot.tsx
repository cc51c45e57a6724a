'use client'

import {
  Children,
  cloneElement,
  Fragment,
  isValidElement,
  type HTMLAttributes,
  type ReactNode,
  type Ref,
} from 'react'
import { useMergedRefs } from '../merge-refs'
import { mergeProps } from './merge-props'

export interface SlotProps<Element = HTMLElement> extends HTMLAttributes<Element> {
  /** Receives the child's element, as the child's own ref does. */
  ref?: Ref<Element>
  /** One element, which passes its props and its ref on to the DOM. */
  children?: ReactNode
}

/** Renders no element of its own, and gives its props to its child. This is what `asChild` uses. */
export function Slot<Element = HTMLElement>({
  ref,
  children,
  ...props
}: SlotProps<Element>): ReactNode {
  // `toArray` also resolves a child that a server component sent lazily.
  const [child, ...others] = Children.toArray(children)
  if (
    !isValidElement<{ ref?: Ref<Element> }>(child) ||
    child.type === Fragment ||
    others.length > 0
  ) {
    throw new Error('<Slot>, and so `asChild`, needs exactly one element as its child.')
  }
  const mergedRef = useMergedRefs(ref, child.props.ref)
  return cloneElement(child, { ...mergeProps(props, child.props), ref: mergedRef })
}
