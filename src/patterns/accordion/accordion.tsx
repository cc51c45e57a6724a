'use client'

import type { ComponentProps, ReactNode } from 'react'
import { cx } from '../../lib/cx'
import { useControllableState } from '../../lib/use-controllable-state'
import styles from './accordion.module.css'
import { AccordionContext, type AccordionState, type HeadingLevel } from './context'

interface CommonProps extends Omit<ComponentProps<'div'>, 'defaultValue'> {
  /** The level of each item's heading, to fit the outline of the page. @default 3 */
  headingLevel?: HeadingLevel
}

interface SingleProps extends CommonProps {
  /** Whether one item or several may be open. @default single */
  type?: 'single'
  /** What is open, when the parent owns the state. */
  value?: string | null
  /** What starts open, when it owns the state. */
  defaultValue?: string | null
  /** Called with what the user asked to have open. */
  onValueChange?: (value: string | null) => void
  /** Whether the one open item may be closed. @default true */
  collapsible?: boolean
}

interface MultipleProps extends CommonProps {
  type: 'multiple'
  value?: readonly string[]
  defaultValue?: readonly string[]
  onValueChange?: (value: readonly string[]) => void
}

export type AccordionProps = SingleProps | MultipleProps

/** A stack of headings, each of which shows or hides a section. */
export function Accordion(props: AccordionProps): ReactNode {
  return props.type === 'multiple' ? <Multiple {...props} /> : <Single {...props} />
}

function Single({ value, defaultValue = null, onValueChange, ...props }: SingleProps): ReactNode {
  const [open, setOpen] = useControllableState({ value, defaultValue, onChange: onValueChange })
  return (
    <Root
      {...props}
      openValues={open === null ? [] : [open]}
      toggle={(item) => setOpen(item === open ? null : item)}
    />
  )
}

function Multiple({ value, defaultValue = [], onValueChange, ...props }: MultipleProps): ReactNode {
  const [open, setOpen] = useControllableState({ value, defaultValue, onChange: onValueChange })
  return (
    <Root
      {...props}
      openValues={open}
      toggle={(item) =>
        setOpen(open.includes(item) ? open.filter((other) => other !== item) : [...open, item])
      }
    />
  )
}

interface RootProps extends CommonProps, Pick<AccordionState, 'openValues' | 'toggle'> {
  type?: AccordionProps['type']
  collapsible?: boolean
}

function Root({
  type,
  headingLevel = 3,
  openValues,
  collapsible: singleCollapses = true,
  toggle,
  className,
  ...props
}: RootProps): ReactNode {
  const collapsible = type === 'multiple' || singleCollapses
  return (
    <AccordionContext value={{ headingLevel, openValues, collapsible, toggle }}>
      <div {...props} data-accordion="" className={cx(styles.accordion, className)} />
    </AccordionContext>
  )
}
