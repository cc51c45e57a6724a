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
import {
  useCallback,
  useId,
  useState,
  type ReactElement,
  type ReactNode,
  type RefCallback,
} from 'react'
import { cx } from '../../lib/cx'
import { PORTAL_BOUNDARY } from '../../lib/portal-boundary'
import { useControllableState } from '../../lib/use-controllable-state'
import { usePresence, WhileOpen, type Presence } from '../../lib/use-presence'
import { useMergedRefs } from '../merge-refs'
import { Portal } from '../portal'
import { Slot } from '../slot'
import styles from './tooltip.module.css'
import { useTooltipEvents, type HoverHandlers, type TriggerHandlers } from './use-tooltip-events'

/** Spread these on the control that the tooltip describes. */
export interface TooltipTriggerProps extends TriggerHandlers {
  ref: RefCallback<HTMLElement>
  'aria-describedby': string | undefined
}

export interface TooltipProps {
  /** A short description, with nothing in it to click. Without one, nothing shows. */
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
  /** Added to the tooltip's own element. */
  className?: string
  /** Gives the control's props to the child element, in place of calling a function. */
  asChild?: boolean
  /** The control, which must be focusable: a function that renders it, or with `asChild` an element. */
  children: ((props: TooltipTriggerProps) => ReactNode) | ReactElement
}

/** Describes a control while it has the pointer or keyboard focus. */
export function Tooltip({
  content,
  placement = 'top',
  delayMs = 400,
  open: openProp,
  defaultOpen = false,
  onOpenChange,
  className,
  asChild = false,
  children,
  ...fromOuterSlot
}: TooltipProps): ReactNode {
  if (asChild === (typeof children === 'function')) {
    throw new Error('<Tooltip> needs a function as its child, or an element and `asChild`.')
  }
  const id = useId()
  const [anchor, setAnchor] = useState<HTMLElement | null>(null)
  const [open, setOpen] = useControllableState({
    value: openProp,
    defaultValue: defaultOpen,
    onChange: onOpenChange,
  })
  const shown = open && anchor !== null && (Boolean(content) || content === 0)
  const presence = usePresence(shown)
  const { trigger, bubble } = useTooltipEvents(anchor, shown, setOpen, delayMs)
  const triggerProps: TooltipTriggerProps = {
    ...trigger,
    ref: setAnchor,
    'aria-describedby': shown ? id : undefined,
  }

  return (
    <>
      {typeof children === 'function' ? (
        children(triggerProps)
      ) : (
        // The control may be the trigger of a dialog or a menu too.
        <Slot {...fromOuterSlot}>
          <Slot {...triggerProps}>{children}</Slot>
        </Slot>
      )}
      {presence.present && anchor && (
        <Portal>
          <Bubble
            id={id}
            anchor={anchor}
            placement={placement}
            presence={presence}
            className={cx(styles.tooltip, className)}
            {...bubble}
          >
            <WhileOpen open={shown} render={() => content} />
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
  presence: Presence
  className: string
  children: ReactNode
}

function Bubble({ anchor, placement, presence, ...props }: BubbleProps): ReactNode {
  const [bubble, setBubble] = useState<HTMLElement | null>(null)
  const { floatingStyles, middlewareData } = useFloating({
    elements: { reference: anchor, floating: bubble },
    placement,
    strategy: 'fixed',
    // Leaves `transform` free for an animation.
    transform: false,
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
  const ref = useMergedRefs<HTMLDivElement>(show, presence.ref)

  return (
    <div
      {...props}
      {...presence.props}
      {...PORTAL_BOUNDARY}
      ref={ref}
      role="tooltip"
      popover="manual"
      data-anchor-hidden={middlewareData.hide?.referenceHidden ? '' : undefined}
      style={floatingStyles}
      onClick={(event) => event.stopPropagation()}
    />
  )
}
