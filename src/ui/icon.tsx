import type { ComponentProps, ReactNode } from 'react'
import { PATHS } from './icon-paths'

export interface IconProps extends ComponentProps<'svg'> {
  name: keyof typeof PATHS
}

/** A decorative icon in the colour of the text. Put the accessible name on the control around it. */
export function Icon({ name, ...props }: IconProps): ReactNode {
  return (
    <svg
      aria-hidden
      width="16"
      height="16"
      viewBox="0 0 16 16"
      fill="none"
      stroke="currentColor"
      strokeWidth="1.5"
      strokeLinecap="round"
      strokeLinejoin="round"
      style={{ flex: 'none' }}
      {...props}
    >
      <path d={PATHS[name]} />
    </svg>
  )
}
