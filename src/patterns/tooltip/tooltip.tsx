'use client'

import {
  autoUpdate,
  flip,
  hide,
  offset,
  shift,
  useFloating,
  type Placement,
} from '@floating-ui/react-dom'
import { useCallback, useId, useState, type ReactNode, type RefCallback } from 'react'
import { useControllableState } from '../../lib/use-controllable-state'
import { Portal } from '../portal'
import styles from './tooltip.module.css'
import { useTooltipEvents, type HoverHandlers, type TriggerHandlers } from './use-tooltip-events'

/** Spread these on the control that the tooltip describes. */
export interface TooltipTriggerProps extends TriggerHandlers {
  ref: RefCallback<HTMLElement>
  'aria-describedby': string | undefined
}

export interface TooltipProps {
  /** A short description, with nothing in it to click. */
  content: ReactNode
  /** Where it goes when there is room. */
  placement?: Placement
  /** How long the pointer must rest before it opens. Keyboard focus opens it at once. */
  delayMs?: number
  /** Whether it is open, when the parent owns the state. */
  open?: boolean
  /** Whether it starts open, when it owns the state. */
  defaultOpen?: boolean
  /** Called with the state that the user asked for. */
  onOpenChange?: (open: boolean) => void
  /** Renders the control, which must be focusable. */
  children: (props: TooltipTriggerProps) => ReactNode
}

/** Describes a control while it has the pointer or keyboard focus. */
export function Tooltip({
  content,
  placement = 'top',
  delayMs = 400,
  open: openProp,
  defaultOpen = false,
  onOpenChange,
  children,
}: TooltipProps): ReactNode {
  const id = useId()
  const [anchor, setAnchor] = useState<HTMLElement | null>(null)
  const [open, setOpen] = useControllableState({
    value: openProp,
    defaultValue: defaultOpen,
    onChange: onOpenChange,
  })
  const shown = open && anchor !== null
  const { trigger, bubble } = useTooltipEvents(shown, setOpen, delayMs)

  return (
    <>
      {children({ ...trigger, ref: setAnchor, 'aria-describedby': shown ? id : undefined })}
      {shown && (
        <Portal>
          <Bubble id={id} anchor={anchor} placement={placement} {...bubble}>
            {content}
          </Bubble>
        </Portal>
      )}
    </>
  )
}

interface BubbleProps extends HoverHandlers {
  id: string
  anchor: HTMLElement
  placement: Placement
  children: ReactNode
}

function Bubble({ anchor, placement, ...props }: BubbleProps): ReactNode {
  const [bubble, setBubble] = useState<HTMLElement | null>(null)
  const { floatingStyles, middlewareData } = useFloating({
    elements: { reference: anchor, floating: bubble },
    placement,
    strategy: 'fixed',
    middleware: [
      offset(6),
      flip({ padding: 8, crossAxis: 'alignment', fallbackAxisSideDirection: 'start' }),
      shift({ padding: 8 }),
      hide(),
    ],
    whileElementsMounted: autoUpdate,
  })

  // As a popover it is in the top layer, where a dialog around it cannot clip it.
  const show = useCallback((element: HTMLElement | null) => {
    if (element?.isConnected) element.showPopover()
    setBubble(element)
  }, [])

  return (
    <div
      {...props}
      ref={show}
      role="tooltip"
      popover="manual"
      data-anchor-hidden={middlewareData.hide?.referenceHidden ? '' : undefined}
      className={styles.tooltip}
      style={floatingStyles}
      onClick={(event) => event.stopPropagation()}
    />
  )
}
