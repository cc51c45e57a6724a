'use client'

import type { ComponentType, ReactNode } from 'react'
import { finishHoc, type Accepting, type AnyComponent, type Wrapped } from '../../lib/hoc'
import { usePointer, type Pointer } from './use-pointer'

export interface WithPointerProps {
  /** Where the pointer is. Injected by `withPointer`. */
  pointer: Pointer
}

/** Gives a component a `pointer` prop. Call it at the top of a file, never during render. */
export function withPointer<C extends AnyComponent>(
  Component: Accepting<C, WithPointerProps>,
): Wrapped<C, WithPointerProps>
export function withPointer(Component: ComponentType<WithPointerProps>): AnyComponent {
  function WithPointer(props: object): ReactNode {
    const pointer = usePointer()
    // In React 19 a ref is one of the props, so it passes through with the rest.
    return <Component {...props} pointer={pointer} />
  }
  return finishHoc('withPointer', WithPointer, Component)
}
