import type { ComponentProps, ReactNode } from 'react'

const PATHS = {
  alert: 'M8 5v3.5M8 11v.01M14.5 8a6.5 6.5 0 1 1-13 0 6.5 6.5 0 0 1 13 0Z',
  back: 'M13 8H3m4-4L3 8l4 4',
  check: 'm3 8.5 3.5 3.5L13 4.5',
  'chevron-down': 'm4 6 4 4 4-4',
  close: 'm4 4 8 8M12 4l-8 8',
  forward: 'M3 8h10M9 4l4 4-4 4',
  info: 'M8 7.5V11M8 5v.01M14.5 8a6.5 6.5 0 1 1-13 0 6.5 6.5 0 0 1 13 0Z',
  lock: 'M3.5 7h9v6.5h-9ZM5.5 7V5a2.5 2.5 0 0 1 5 0v2',
  minus: 'M3 8h10',
  pencil: 'm2.5 13.5.75-3.25L11 2.5 13.5 5l-7.75 7.75ZM9.5 4 12 6.5',
  plus: 'M8 3v10M3 8h10',
  refresh: 'M13.5 8a5.5 5.5 0 1 1-1.8-4.07L13.5 5.5M13.5 2.5v3h-3',
  trash: 'M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.5 9h7l.5-9M6.75 7v4M9.25 7v4',
}

export const ICON_NAMES = Object.keys(PATHS) as IconProps['name'][]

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
