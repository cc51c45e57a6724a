export type { Placement } from '@floating-ui/react-dom'
export { Tooltip, type TooltipProps, type TooltipTriggerProps } from './tooltip'
